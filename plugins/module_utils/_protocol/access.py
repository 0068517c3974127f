# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""How a setting is read and written: the base classes that vendors fill in."""

from __future__ import annotations

import contextlib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, Optional

from .._errors import Refused
from .._values.kinds import Kind, raw_code
from .._values.scales import Coded, Scale
from .stage import Stage

if TYPE_CHECKING:
    from .declaration import Declaration
    from .display import Display

Parts = Mapping[Optional[str], tuple["Access", Any]]


class Codes(NamedTuple):
    """What `Access.last_code` gave before a write, and after it if that is known."""

    old: int
    new: int | None = None


class Access(ABC):
    """How a setting is read and written on some profiles."""

    kind: Kind
    codes: tuple[str, ...] = ()  # the raw codes that it uses
    stage: Stage | None = None  # overrides the catalogue's
    cuts_link = False  # Writing it can switch off the port that we talk through.
    in_snapshot = True
    hint = "check in its menu that the setting is available on this input and in this mode"

    @abstractmethod
    async def read(self, display: Display, want: Any) -> Any:
        """Return the present value, shaped like `want`. When `want` is None, return all that can be read."""

    @abstractmethod
    async def write(self, display: Display, want: Any) -> None: ...

    async def read_first(self, display: Display, want: Any) -> Any:
        """For the first comparison only, which may take the value from a reply that holds several settings."""
        return await self.read(display, want)

    def last_code(self, display: Display) -> int | None:
        """The code that was read last, where the value alone would not bring that state back."""
        return None

    async def put_back(self, display: Display, old: Any, codes: Codes) -> None:
        """Write a value as the code that it had."""
        await self.write(display, old)

    def also_moved(self, codes: Codes) -> list[str]:
        """The other settings that share the code, and that the write has changed too."""
        return []

    def is_back(self, display: Display, codes: Codes) -> bool:
        """Ask this after reading the value back."""
        return self.last_code(display) == codes.old

    def check(self, want: Any, declaration: Declaration) -> None:  # noqa: B027
        """Raise Unsupported if these profiles lack the value."""

    def parts(self, want: Any, declaration: Declaration) -> Parts:
        """Split a mapping into the values that are read and written one by one."""
        return {None: (self, want)}

    def expect(self, want: Any) -> Any:
        """What a display that is right reads back."""
        return want

    def same(self, want: Any, have: Any) -> bool:
        return bool(self.expect(want) == have)

    def write_worked(self, want: Any, have: Any) -> bool:
        """Whether the value read after a write shows that it worked."""
        return self.same(want, have)

    def offers(self) -> str:
        return self.kind.describe()


class Scaled(Access):
    """A setting that is one number on the wire."""

    def __init__(self, scale: Scale, *codes: str) -> None:
        self.scale = scale
        self.kind = scale.kind
        self.codes = codes

    def check(self, want: Any, declaration: Declaration) -> None:
        self.scale.encode(want)

    def expect(self, want: Any) -> Any:
        return self.scale.decode(self.scale.encode(want))

    def noting(self, display: Display, code: int) -> int:
        """Every code that is read passes through here."""
        display.codes_read[self] = code
        return code

    def last_code(self, display: Display) -> int | None:
        code, scale = display.codes_read.get(self), self.scale
        has_twins = code is not None and isinstance(scale, Coded) and len(scale.codes(scale.decode(code))) > 1
        return code if has_twins else None

    async def put_back(self, display: Display, old: Any, codes: Codes) -> None:
        if codes.old != self.scale.encode(old):
            with contextlib.suppress(Refused):  # Some codes are only ever told. The usual one is then second best.
                await self.write(display, raw_code(codes.old))
                if self.same(old, await self.read(display, old)):
                    return
        await self.write(display, old)


class Keyed(Access):
    """A mapping whose entries are settings of their own."""

    @abstractmethod
    def entry(self, key: str) -> Access: ...

    def parts(self, want: Any, declaration: Declaration) -> Parts:
        return {key: (self.entry(key), value) for key, value in want.items()}

    async def read(self, display: Display, want: Any) -> Any:
        return {key: await self.entry(key).read(display, value) for key, value in (want or {}).items()}

    async def write(self, display: Display, want: Any) -> None:
        for key, value in want.items():
            await self.entry(key).write(display, value)
