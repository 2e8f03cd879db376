name: Collections
on: [push, pull_request]
permissions:
  contents: read
jobs:
  lockstep:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 21, cache: maven }
      # Leave this step out if your Maven repository has Lockstep.
      - name: Install Lockstep
        env:
          SOURCE: ${{ vars.LOCKSTEP_GIT_URL }}
        run: |
          git clone --depth 1 "${SOURCE:?Set the repository variable LOCKSTEP_GIT_URL}" "$RUNNER_TEMP/lockstep"
          mvn --batch-mode --quiet -f "$RUNNER_TEMP/lockstep/pom.xml" install -DskipTests
      - run: mvn --batch-mode compile dev.lockstep:lockstep-maven-plugin:0.3.0:check
      - if: ${{ !cancelled() && hashFiles('target/lockstep/check/summary.md') != '' }}
        run: cat target/lockstep/check/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with: { name: lockstep-report, path: target/lockstep }
