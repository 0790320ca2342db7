import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { getOwn, NameSet, SpecError } from "../document/index.js";
import type { LoadOptions } from "../load/index.js";
import { type Build, buildSpec } from "./build.js";
import { CONFIG_NAME, editedConfig, loadProject, type Project, type Settings, SPEC_NAME } from "./config.js";
import { isUrl, type Obtained, obtain, pinFieldsOf } from "./obtain.js";
import { fromRoot } from "./paths.js";
import { chooseSpecs, type Spec } from "./spec.js";
import { readText } from "./stored.js";
import { effectiveWrites, type Writes } from "./transaction.js";
import { pendingWrites } from "./write.js";

export interface InitOptions extends LoadOptions {
  out: string;
  name?: string;
  config?: string;
  overlay?: string[];
  filter?: Settings["filter"];
  /** `true` stands for the name in package.json. */
  changeset?: string | true;
}

function packageName(root: string): string {
  const name = existsSync(join(root, "package.json")) && JSON.parse(readText(root, "package.json")).name;
  if (typeof name === "string") return name;
  throw new SpecError("package.json has no name for the changeset. Give one: --changeset <package>");
}

function nameFor({ config, file }: Project, { name, out }: InitOptions): string {
  const chosen =
    name ??
    (basename(resolve(out))
      .replace(/[^\w.-]+/g, "-")
      .replace(/^\W+/, "") ||
      "api");
  if (!SPEC_NAME.test(chosen)) throw new SpecError("--name takes letters, digits, dots, dashes and underscores");
  if (getOwn(config.specs, chosen) === undefined) return chosen;
  throw new SpecError(`${file} has a spec "${chosen}" already. Update it with refresh, or give another --name`);
}

function settingsFor(root: string, name: string, given: Obtained[], options: InitOptions): Settings {
  const path = (typed: string): string => fromRoot(root, resolve(typed));
  const stems = new NameSet();
  const documents = given.map((one) => ({
    file: `specs/${name}/${stems.takeLike("published", "-")}.${one.isJson ? "json" : "yaml"}`,
    from: isUrl(one.source) ? one.source : path(one.source),
    ...pinFieldsOf(one),
  }));
  return {
    documents,
    overlays: [...(options.overlay ?? []).map(path), `specs/${name}/overlay*.yaml`],
    out: path(options.out),
    filter: options.filter,
    changeset: options.changeset === true ? packageName(root) : options.changeset,
    allowNetwork: options.allowNetwork,
    root: options.root && path(options.root),
  };
}

/** Works out a new entry of the config file, the pinned copies and the client, without touching the project. */
export async function planInit(
  sources: readonly string[],
  options: InitOptions,
): Promise<{ build: Build; writes: Writes }> {
  const path = resolve(options.config ?? CONFIG_NAME);
  const before: Project = existsSync(path)
    ? loadProject(path)
    : { root: dirname(path), file: basename(path), config: { version: 1, specs: {} } };
  const { root, config } = before;
  const name = nameFor(before, options);
  const given = await Promise.all(sources.map((source) => obtain(source, options)));
  const settings: Settings = JSON.parse(JSON.stringify(settingsFor(root, name, given, options)));
  const project = { ...before, config: { ...config, specs: { ...config.specs, [name]: settings } } };
  const spec = chooseSpecs(project, [name])[0] as Spec;
  const copies = effectiveWrites(
    root,
    new Map(spec.documents.map(({ file }, index) => [file, given[index]?.bytes ?? null])),
  );
  const taken = [...copies.keys()].find((file) => existsSync(join(root, file)));
  if (taken) throw new SpecError(`${taken} is in the way of the pinned copy. Move it, or give another --name`);
  const build = await buildSpec(
    spec,
    given.map(({ document }) => document),
  );
  const entry = editedConfig(before, [[["specs", name], settings]]);
  return { build, writes: new Map([[before.file, entry], ...copies, ...pendingWrites(build)]) };
}
