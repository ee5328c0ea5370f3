import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import test from "ava";
import { SOLVERS, SYSTEMS } from "../../index.ts";
import { folder, hmx, ROOT } from "../support/cli.ts";
import { startPlayground } from "../support/playground.ts";
import { fragmentOf, hover, launch, link, openTab, retype, settled, texts, visit } from "./browser.ts";

const LEQ = readFileSync(join(ROOT, "examples/chr/leq.chr"), "utf8");

const browser = await launch();
const server = await startPlayground();
test.after.always(async () => {
  server.stop();
  await browser.close();
});

const open = (t, fragment = "", options = {}) => visit(t, browser, `${server.url}${fragment}`, options);
const signatures = (page) => texts(page, ".signatures li");
const marked = async (page, selector) => (await texts(page, selector)).join("");

test.serial("it opens on kinded types, which follow the typing and show on hover", async (t) => {
  const page = await open(t);
  t.is((await signatures(page))[0], "name :: (a :: <name : b>) => a -> b");
  t.true((await texts(page, "#rules .rule-name")).includes("field"));
  await retype(page, "Program", 'pair r = ("😀😀", not r.on)');
  await settled(page);
  t.deepEqual(await signatures(page), ["pair :: (a :: <on : Bool>) => a -> (String, Bool)"]);
  await hover(page, 1, 19);
  t.is(await page.getByRole("tooltip").textContent(), "not :: Bool -> Bool");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.locator("#cursor", { hasText: "r.on :: Bool" }).waitFor();
});

test.serial("errors are underlined with their slice in both editors, and a fix can be applied", async (t) => {
  const page = await open(t, link("records", "bad = (\\r -> r.b) {a = 1}"));
  t.is(await marked(page, "#program .mark-error"), "r.b");
  t.regex(await marked(page, "#program .mark-slice"), /\{a = 1\}/);
  t.regex(await marked(page, "#rules .mark-slice"), /^no_field/);

  await retype(page, "Program", "flags = map [True] not");
  await page.getByRole("button", { name: "Apply fix" }).click();
  await page.locator("#status.good").waitFor();
  t.is(await marked(page, "#program .cm-line"), "flags = map not [True]");

  await retype(page, "Rule file", ":- extends(nothing).");
  await settled(page);
  t.regex(await marked(page, "#rules .mark-error"), /extends\(nothing\)/);
  t.regex(await marked(page, ".problem"), /unknown system `?nothing/);
});

test.serial("the gallery has every system, and each example gives an answer", async (t) => {
  const page = await open(t);
  const examples = readdirSync(join(ROOT, "examples"), { recursive: true }).flatMap(
    (path) => /(.+)\.chr$/.exec(path)?.[1] ?? [],
  );
  const groups = await page.locator("#gallery optgroup").evaluateAll((all) => all.map(({ label }) => label));
  t.deepEqual(groups.sort(), [...SYSTEMS.keys(), ...examples].sort());
  for (const label of await texts(page, "#gallery optgroup option")) {
    await page.selectOption("#gallery", { label });
    await page.locator("#program-name", { hasText: label.split(" · ")[1] }).waitFor();
    await settled(page);
    t.notRegex(await marked(page, "#panel"), /syntax error|is not defined(?! yet)|cannot read/, label);
    t.regex(await marked(page, "#panel"), label.includes("ill-typed") ? /type error/ : /[:=] /, label);
  }
});

test.serial("the stepper goes forwards and backwards", async (t) => {
  const page = await open(t, link(LEQ, "A leq B, C leq A, B leq C", { name: "a.goal", tab: "steps" }));
  const press = (name) => page.getByRole("button", { name }).click();
  const state = async () => ({
    rule: await marked(page, ".step header strong"),
    store: await texts(page, '[aria-label="Store"] li:not(.removed)'),
    bindings: await texts(page, '[aria-label="Bindings"] li'),
  });
  const first = { rule: "propagate transitivity", store: ["C leq A", "A leq B"], bindings: [] };
  t.deepEqual(await state(), first);
  t.regex(await marked(page, "#rules .mark-pointed"), /^transitivity/);
  await press("Next firing");
  await press("Next step");
  t.deepEqual(await state(), { rule: "solve", store: ["C leq A", "A leq B"], bindings: ["C = B"] });
  await page.getByRole("slider").press("End");
  t.deepEqual(await state(), { rule: "solve", store: [], bindings: ["B = A", "C = B"] });
  for (const _ of [1, 2, 3]) await press("Previous firing");
  t.deepEqual(await state(), first);

  await retype(page, "Program", "(X = 1, A leq B, fail ; Y = 2, C leq D)");
  await settled(page);
  await page.getByRole("slider").press("End");
  t.deepEqual(await state(), { rule: "introduce", store: ["C leq D"], bindings: ["Y = 2"] });
});

test.serial("a step of a type system points to its source", async (t) => {
  const page = await open(t, link("records", "n = not {l = True}.l", { tab: "steps" }));
  t.is(await marked(page, ".step header strong"), "simplify field");
  t.is(await marked(page, "#program .mark-pointed"), "{l = True}.l");
  const steps = await marked(page, ".counter");
  await retype(page, "Program", "import List\nn = not {l = True}.l");
  await settled(page);
  t.is(await marked(page, ".counter"), steps, "an imported module adds no steps");
});

test.serial("pictures follow the walk, and solvers differ in their blame", async (t) => {
  const page = await open(t, link("dm", "fine = 1\nf x = if x then x + 1 else 0", { tab: "tree" }));
  const numbered = async (walk) => {
    await page.getByLabel("Walk").selectOption(walk);
    await settled(page);
    return (await texts(page, "svg text")).find((text) => text.startsWith("1. "));
  };
  t.regex(await numbered("bottom-up"), /inst\(x\)/);
  t.regex(await numbered("top-down"), /->/);

  await openTab(page, "Graph");
  t.deepEqual((await texts(page, "svg .clashing")).sort(), ["Bool", "Int"]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save DOT").click()]);
  t.regex(readFileSync(await download.path(), "utf8"), /^digraph \{.*color=red/s);

  await openTab(page, "Solvers");
  t.deepEqual(await texts(page, ".solvers h3"), [...SOLVERS.keys()]);
  t.is((await texts(page, ".solvers mark")).length, SOLVERS.size);
  t.true(new Set(await texts(page, ".solvers .place")).size > 1);
});

test.serial("the check and elaboration are a click away", async (t) => {
  const page = await open(t, link("dm", "i x = x"));
  await openTab(page, "System F");
  t.regex(await marked(page, ".listing"), /i :: forall a\. a -> a/);
  await openTab(page, "Check");
  t.regex(await marked(page, ".verdict"), /^Confluent/);
  await retype(page, "Rule file", ":- chr_constraint coin/1.\nheads @ coin(X) <=> X = h.\ntails @ coin(X) <=> X = t.");
  await settled(page);
  t.is(await marked(page, ".verdict"), "Not confluent");
  t.regex(await marked(page, "#rules .mark-error"), /@ coin/);
});

test.serial("edits survive a reload, a link shares them, and Back undoes a choice of example", async (t) => {
  const page = await open(t, "", { permissions: ["clipboard-read", "clipboard-write"] });
  const mine = ["é :: Char"];
  await retype(page, "Program", "é = 'λ'");
  await page.reload();
  await settled(page);
  t.deepEqual(await signatures(page), mine);

  await page.getByRole("button", { name: "Copy link" }).click();
  await page.getByText("Copied").waitFor();
  const shared = await visit(t, browser, await page.evaluate(() => navigator.clipboard.readText()));
  t.deepEqual(await signatures(shared), mine);

  await page.selectOption("#gallery", { label: "dm · lists.hs" });
  await page.locator(".signatures", { hasText: "evens" }).waitFor();
  await page.goBack();
  await page.locator(".signatures", { hasText: mine[0] }).waitFor();
});

test.serial("text from a link stays text", async (t) => {
  const markup = "<img src=x><b>bold</b>";
  const rules = `:- chr_constraint c/1.\n:- primitive(p, "C a => a").\n'${markup}' @ c(_) <=> write('${markup}'), type_error('${markup}', []).`;
  const page = await open(t, link(rules, `x = (p, "${markup}")`, { name: markup }));
  t.true((await marked(page, ".problem p")).includes(markup));
  for (const name of await texts(page, '[role="tab"]')) {
    await openTab(page, name);
    t.is(await page.locator("img, b").count(), 0, name);
  }
});

test.serial("a damaged or enormous link gets a message, and the first example", async (t) => {
  const good = link("records", "x = 1");
  const page = await open(t);
  for (const [fragment, message] of [
    [good.slice(0, -9), /damaged/],
    ["#%%%", /damaged/],
    [fragmentOf('{"rules": 1}'), /damaged/],
    [fragmentOf("null"), /damaged/],
    [fragmentOf(" ".repeat(50_000_000)), /too large/],
    [`#1.${"A".repeat(600_000)}`, /too large/],
  ]) {
    await page.goto(`${server.url}${fragment}`);
    t.regex(await page.getByRole("alert").textContent(), message);
    await settled(page);
    t.regex((await signatures(page))[0], /^name ::/);
    await page.getByRole("button", { name: "Dismiss" }).click();
  }
});

test.serial("looping rules are stopped, and the page goes on", async (t) => {
  const rules = ':- chr_constraint c/1.\n:- primitive(p, "C a => a").\nspin @ c(X) <=> c(X).';
  const page = await open(t, link(rules, "x = p", { tab: "steps" }));
  t.regex(await marked(page, ".counter"), / \/ 2000$/);
  await openTab(page, "Types");
  t.regex(await marked(page, ".problem"), /limit.*spin/s);

  // Each definition stays within its own limit, so only the page can end this.
  const slow = rules.replace("<=> c(X)", "<=> (between(1, 500000, N), N < 0 ; true)");
  await page.goto(`${server.url}${link(slow, Array.from({ length: 10_000 }, (_, i) => `x${i} = p`).join("\n"))}`);
  await page.locator(".problem", { hasText: "stopped after 10 seconds" }).waitFor();
  await page.getByRole("textbox", { name: "Program" }).press("Enter");
  await page.locator("#status.busy").waitFor();
  await retype(page, "Program", "x = 1");
  await settled(page);
  t.deepEqual(await signatures(page), ["x :: Int"]);
});

test.serial("Tab passes through the editors, and arrows move among the tabs", async (t) => {
  const page = await open(t);
  const stops = [];
  for (let i = 0; i < 11; i++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id));
  }
  t.is(stops.join(" "), "gallery share language program tab-types panel solver walk spreading rectypes rules");
  await page.getByRole("tab", { name: "Types" }).press("ArrowRight");
  await settled(page);
  await page.getByRole("button", { name: "Next firing" }).press("Enter");
  t.is(await marked(page, ".step header strong"), "simplify field");
});

test.serial("a dark phone gets a dark page that never scrolls sideways", async (t) => {
  const options = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
  const page = await open(
    t,
    link("records", "f r = if r.flag then r.flag + 1 else length [r.one, r.two, r.three]"),
    options,
  );
  const brightness = (property) =>
    page.evaluate((name) => Number(/\d+/.exec(getComputedStyle(document.body)[name])[0]), property);
  t.true((await brightness("backgroundColor")) < 50 && (await brightness("color")) > 200);
  for (const name of await texts(page, '[role="tab"]')) {
    await openTab(page, name);
    const wide = (all) =>
      all.filter((one) => one.scrollWidth > one.clientWidth).map(({ id, tagName }) => id || tagName);
    t.deepEqual(await page.locator("html, #panel").evaluateAll(wide), [], name);
  }
});

test.serial("what --out writes works below any path of a plain host", async (t) => {
  const site = folder(t);
  await hmx(["playground", "--out", site]);
  const types = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
  const host = createServer(({ url }, response) => {
    const name = url.replace("/some/path/", "");
    if (!readdirSync(site).includes(name)) response.writeHead(404).end();
    else response.writeHead(200, { "Content-Type": types[name.split(".")[1]] }).end(readFileSync(join(site, name)));
  });
  await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
  t.teardown(() => host.close());
  const page = await visit(t, browser, `http://127.0.0.1:${host.address().port}/some/path/index.html`);
  t.regex((await signatures(page))[0], /^name ::/);
});
