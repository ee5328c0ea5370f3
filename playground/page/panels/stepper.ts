import { applyPatches, enablePatches } from "immer";
import { count } from "../../count.ts";
import type { Recording } from "../../worker/recording.ts";
import { button, type Child, hint, html } from "../dom.ts";
import { type Context, point } from "../panel.ts";
import { card, shown } from "../problems.ts";
import { stateView, stepView } from "./step.ts";

export async function stepper(cx: Context): Promise<Child[]> {
  return shown(cx, await cx.runner.ask("record", cx.state), (recording) => {
    if (recording.frames.length > 0) return player(cx, recording);
    return [hint("The engine took no step."), ...recording.problems.map((problem) => card(cx, problem))];
  });
}

function player(cx: Context, { start, frames, problems }: Recording): Child[] {
  enablePatches();
  const last = frames.length;
  const firings = frames.flatMap(({ rule }, i) => (rule ? [i + 1] : []));
  let snapshot = start;
  let at = 0;

  const slider = html("input", { id: "step", type: "range", min: 0, max: last, "aria-label": "Step" });
  const counter = html("output", { class: "counter" });
  const view = html("div", { class: "stack" });
  const moves: [label: string, name: string, target: () => number][] = [
    ["« Firing", "Previous firing", () => firings.findLast((step) => step < at) ?? 0],
    ["‹ Step", "Previous step", () => Math.max(0, at - 1)],
    ["Step ›", "Next step", () => Math.min(last, at + 1)],
    ["Firing »", "Next firing", () => firings.find((step) => step > at) ?? last],
  ];
  const buttons = moves.map(([label, name, target], i) =>
    button(label, () => move(target()), { id: `move-${i}`, "aria-label": name }),
  );

  function show(target: number): void {
    for (; at < target; at++) snapshot = applyPatches(snapshot, frames[at].forwards);
    for (; at > target; at--) snapshot = applyPatches(snapshot, frames[at - 1].backwards);
    const frame = at === 0 ? undefined : frames[at - 1];
    const origin = frame?.step.origin;
    slider.value = `${at}`;
    counter.value = `${at} / ${last}`;
    // A disabled button would lose the focus.
    for (const [i, [, , next]] of moves.entries()) buttons[i].ariaDisabled = `${next() === at}`;
    view.replaceChildren(
      frame ? stepView(cx, frame) : hint(`${count(last, "step")}, with ${count(firings.length, "rule firing")}.`),
      ...(at === last ? problems.map((problem) => card(cx, problem)) : []),
      stateView(snapshot, frame?.step),
    );
    point(cx.editors, [frame?.rule?.location, origin && { pane: "program", span: origin }]);
  }

  function move(target: number): void {
    show(target);
    cx.remember({ position: target });
  }

  slider.oninput = () => move(slider.valueAsNumber);
  show(Math.min(cx.state.position ?? firings[0] ?? 0, last));
  return [html("div", { class: "controls" }, ...buttons, slider, counter), view];
}
