# Save as .github/workflows/panelcert.yml. It expects panelcert as a Git submodule in tools/panelcert,
# the drivers below src/, and waivers.toml (make it with --write-waivers).
name: panelcert

on: [push, pull_request]

permissions:
  contents: read
  security-events: write
  actions: read # Code scanning needs this in a private repository.

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      # This step decides the job, and its log is for people.
      - name: Check the drivers
        run: tools/panelcert/panelcert check --device gc9503v --waivers waivers.toml src

      # A result with a suppression may still open an alert, so waived findings are left out of the upload.
      - name: Write SARIF
        id: sarif
        if: ${{ !cancelled() }}
        run: |
          tools/panelcert/panelcert check --device gc9503v --waivers waivers.toml --format sarif src >all.sarif ||
            test -s all.sarif
          jq '.runs[].results |= map(select(.suppressions == []))' all.sarif >panelcert.sarif

      - name: Show the findings in code scanning
        if: ${{ !cancelled() && steps.sarif.outcome == 'success' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: panelcert.sarif
          category: panelcert-gc9503v
