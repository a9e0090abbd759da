// Packs the VSIX: node extension/package.mjs STAGE TARGET OUTPUT
// STAGE is a folder that already holds bin/showtable for TARGET, such as linux-x64.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const [stage, target, output] = process.argv.slice(2);
const { devDependencies, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));

const { metafile } = await build({
  entryPoints: ["extension/src/extension.ts"],
  outfile: join(stage, manifest.main),
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

function bundledLicences() {
  const inputs = Object.keys(metafile.inputs);
  const folders = new Set(
    inputs.flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) {
      throw new Error(`${name} is bundled but has no licence file`);
    }
    return `==== ${name} ${version} ====\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
}

/** VS Code shows a page's picture only from the web or from the page itself, and we have no web address. */
function pageWithPictures() {
  return readFileSync("extension/README.md", "utf8").replace(/\]\((\S+\.png)\)/g, (_, path) => {
    const picture = readFileSync(join("extension", path), "base64");
    return `](data:image/png;base64,${picture})`;
  });
}

const goLicences = "build/THIRD_PARTY_LICENSES.txt";
const licences = [
  ...(existsSync(goLicences) ? [readFileSync(goLicences, "utf8")] : []),
  ...bundledLicences(),
];
writeFileSync(join(stage, "THIRD_PARTY_LICENSES.txt"), licences.join("\n"));
cpSync("LICENSE", join(stage, "LICENSE"));
cpSync("extension/assets", join(stage, "extension/assets"), { recursive: true });
cpSync("docs/images/inline-diff.png", join(stage, "extension/assets/walkthrough/inline-diff.png"));
writeFileSync(join(stage, "README.md"), pageWithPictures());
writeFileSync(join(stage, ".vscodeignore"), "");
writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));

mkdirSync(dirname(output), { recursive: true });
await createVSIX({
  cwd: resolve(stage),
  packagePath: resolve(output),
  target,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
