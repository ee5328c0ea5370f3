import { Address } from "./address.ts";
import { byId } from "./dom.ts";
import { Playground } from "./playground.ts";
import { Runner } from "./runner.ts";
import { opening } from "./state.ts";

function notify(message: string): void {
  byId("notice-text").textContent = message;
  byId("notice").hidden = message === "";
}

async function share(playground: Playground, address: Address): Promise<void> {
  address.write(playground.state);
  if (!(await address.flush())) return;
  try {
    await navigator.clipboard.writeText(location.href);
    byId("share").textContent = "Copied";
    setTimeout(() => byId("share").replaceChildren("Copy link"), 1500);
  } catch {
    notify("The browser does not let this page copy. The link is in the address bar.");
  }
}

async function start(): Promise<void> {
  byId("dismiss").onclick = () => notify("");
  if (location.protocol === "file:") {
    return notify("Browsers run no worker from a file. Put this folder on a web server, or run `hmx playground`.");
  }
  const runner = new Runner();
  const outcome = await runner.ask("catalogue");
  if ("problem" in outcome) return notify(`The playground cannot start: ${outcome.problem.message}`);
  const address = new Address(notify);
  const playground = new Playground(outcome.value, runner, address);
  const follow = async (): Promise<void> => {
    notify("");
    playground.open((await address.read()) ?? opening(outcome.value.examples[0]));
  };
  addEventListener("popstate", follow);
  byId("share").onclick = () => share(playground, address);
  await follow();
}

start();
