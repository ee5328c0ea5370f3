// The directives of the preludes. They are read when the first error needs them.

import { once } from "../../engine/index.ts";
import haskellText from "../../rules/prelude-hs.type";
import ocamlText from "../../rules/prelude-ml.type";
import type { Context } from "../hm/context.ts";
import { ocamlPrelude, preludeFixities } from "../system/prelude.ts";
import type { ModuleDirectives } from "./module.ts";
import { readDirectives } from "./reading/read.ts";

const haskell = once(() =>
  readDirectives(
    { name: "hmx/rules/prelude-hs.type", text: haskellText },
    { records: false, fixities: preludeFixities },
  ),
);
const ocaml = once(() => readDirectives({ name: "hmx/rules/prelude-ml.type", text: ocamlText }, null));

export function preludeDirectives({ isOCaml, inference }: Context): Pick<ModuleDirectives, "own" | "meanings"> {
  return isOCaml
    ? { own: ocaml(), meanings: (name) => ocamlPrelude().value(name)?.scheme }
    : { own: haskell(), meanings: (name) => inference.system.primitive(name) };
}
