name: Refresh specs

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions: {}

concurrency: refresh-specs

# IBKR is the only broker whose document can be downloaded without a log-in.
env:
  BROKER: ibkr

jobs:
  # Reads the broker's document, so it holds no token that can write.
  refresh:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    outputs:
      changed: ${{ steps.patch.outputs.changed }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npx -y pnpm@10 install --frozen-lockfile
      - run: npx -y pnpm@10 specs:refresh "$BROKER" --report "$RUNNER_TEMP/refresh/report.md"
      - id: patch
        run: |
          git add --all
          git diff --cached --binary > "$RUNNER_TEMP/refresh/changes.patch"
          if [ -s "$RUNNER_TEMP/refresh/changes.patch" ]; then echo changed=true >> "$GITHUB_OUTPUT"; fi
      - if: steps.patch.outputs.changed == 'true'
        uses: actions/upload-artifact@v4
        with:
          name: refresh
          path: ${{ runner.temp }}/refresh
          retention-days: 7

  # Can write, so it installs nothing and runs none of the project's code. The report is only ever passed as a file.
  pull-request:
    needs: refresh
    if: needs.refresh.outputs.changed == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: refresh
          path: ${{ runner.temp }}/refresh
      - name: Push the branch
        run: |
          git switch --create "refresh/$BROKER"
          git apply --index --include="specs/$BROKER/*" --include="packages/clients/$BROKER/src/*" \
            --include=brokerline-codegen.json --include=".changeset/$BROKER-*.md" "$RUNNER_TEMP/refresh/changes.patch"
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          git commit --message "Refresh the $BROKER spec"
          git push --force origin "refresh/$BROKER"
      - name: Open or update the pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          report="$RUNNER_TEMP/refresh/report.md"
          open=$(gh pr list --head "refresh/$BROKER" --json number,isCrossRepository \
            --jq 'map(select(.isCrossRepository | not))[0].number // empty')
          if [ -n "$open" ]; then
            gh pr edit "$open" --body-file "$report"
          else
            gh pr create --head "refresh/$BROKER" --title "Refresh the $BROKER spec" --body-file "$report"
          fi
