name: Publish

on:
  push:
    tags: ["*-[0-9]+.[0-9]+.[0-9]+*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # Its npm can publish with the workflow's identity, so that no token is stored.
          node-version: 24
      - name: Find the package that the tag names
        run: |
          package=$(npx -y deno@2.9.6 run --allow-read scripts/release/tag.ts "$GITHUB_REF_NAME")
          echo "PACKAGE=$package" >> "$GITHUB_ENV"
      - name: Build for npm
        run: npx -y deno@2.9.6 task build:npm "$PACKAGE"
      - name: Publish to JSR
        # The build may have added dnt to the lock file.
        run: cd "packages/$PACKAGE" && npx -y deno@2.9.6 publish --allow-dirty
      - name: Publish to npm
        run: |
          cd "dist/npm/$PACKAGE"
          npm pkg set repository.type=git repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
          npm publish --access public
