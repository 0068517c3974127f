---
major_changes:
  - The controller keeps one memory, ``logbook.sqlite``, in its state directory, which ``display_state_dir`` can name. It
    takes over all that 0.2.0 stored.
  - The timer works on debts. It tries again until a change of scene has reached the display, and reports name what is
    left under ``owed``.
minor_changes:
  - What roles and modules write is recorded. ``undo`` takes a role's run back like a rollout, and a module's by the ID
    that it returns as ``run``.
  - Runs are kept for 400 days instead of the last 20, and checks know since when without a report directory.
  - Reports gain ``not_restored`` and ``logbook_warnings``. The result of ``display_fleet`` gains ``error``.
  - A timetable is worked out once for all hosts that share it. One with more than 20,000 entries is refused.
  - The simulator has the PJLink quirk ``picture_mute_takes_sound``, mains cuts and spares.
bugfixes:
  - The timer no longer leaves a screen off after a night in which it failed, the display had no mains or the timer was
    stopped. It no longer takes silence for off, or lets ``display_only`` use a change up.
  - The timer applies an edit of the scene that holds. Its first turn leaves alone a host that nothing moves.
  - What the timer cannot set in standby now waits and passes as unverified, where it failed.
  - The timer does not write a value whose rollout was stopped or undone.
  - The playbook ``scene`` fails if it cannot keep its memory, after it has switched the screens.
  - The playbook ``undo`` takes back the run that wrote last or refuses, also after a host was renamed, moved or set away.
    It leaves a swapped display alone.
  - Undoing a night's work by day no longer switches the screens off.
  - The playbook ``undo`` names first what it could not put back, and such a display is no longer ``ok``.
  - The playbooks ``undo`` and ``identify`` restore the very code that a display had, and both mutes of a projector.
  - A projector that ends its mute when its input changes is muted again.
  - A run whose writes could not be recorded no longer offers an ID for ``undo``.
  - On a simulated chain, a seed's faults no longer depend on the order of the displays' requests.
