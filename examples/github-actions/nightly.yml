# Save as .github/workflows/nightly.yml. It expects panelcert as a Git submodule in tools/panelcert,
# and "GitHub Actions" as the source in the repository's settings for Pages.
name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

concurrency: nightly

env:
  PANELCERT: tools/panelcert/panelcert

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - name: Restore this shard's failures, to be retried first
        uses: actions/cache/restore@v4
        with:
          path: night/failures
          key: failures-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: failures-${{ matrix.shard }}-

      # All shards of a night have one seed, and a re-run has it too.
      - name: Fuzz
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
          DURATION: 1h
        run: |
          mkdir -p night/failures
          "$PANELCERT" fuzz --duration "$DURATION" --seed "$GITHUB_RUN_ID" --shard "$SHARD" --out night

      - uses: actions/cache/save@v4
        if: always()
        with:
          path: night/failures
          key: failures-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: night
          overwrite: true

  publish:
    needs: fuzz
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven

      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: night
          merge-multiple: true

      - name: Restore the trends
        uses: actions/cache/restore@v4
        with:
          path: site/allure/history.json
          key: trends-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: trends-

      - name: Merge the shards
        run: |
          "$PANELCERT" report --out site night

      - uses: actions/cache/save@v4
        with:
          path: site/allure/history.json
          key: trends-${{ github.run_id }}-${{ github.run_attempt }}

      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

      - id: deploy
        uses: actions/deploy-pages@v4

      # Last, so that a failure or a missing shard is published too.
      - name: Require a pass from every shard
        run: jq -e '.verdict == "pass"' site/fuzz.json
