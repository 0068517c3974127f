---
# For all scenarios. Each has its displays in files/simulator.yml, and how they should be set in inventory/.
prerun: false  # The links in .collections stand in for an installation.
ansible:
  env:
    ANSIBLE_COLLECTIONS_PATH: ${MOLECULE_PROJECT_DIRECTORY}/.collections
    ANSIBLE_PIPELINING: "true"
    XDG_STATE_HOME: ${MOLECULE_EPHEMERAL_DIRECTORY}
  executor:
    backend: ansible-playbook
    args:
      ansible_playbook:
        - --inventory=${MOLECULE_SCENARIO_DIRECTORY}/inventory
        - --extra-vars=@${MOLECULE_SCENARIO_DIRECTORY}/../common/vars/main.yml
  playbooks:
    create: ../common/create.yml
    destroy: ../common/destroy.yml
scenario:
  test_sequence: [create, converge, idempotence, verify, destroy]
