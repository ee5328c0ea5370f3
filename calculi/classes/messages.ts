// The errors of overloading in words: a missing instance with the steps that led to it, an ambiguity, and directives.
import { argumentsIf, type Cause, deref, Firing, type Term, variablesOf } from "../../engine/index.ts";
import type { Conflict, Origin } from "../../solvers/index.ts";
import { directiveRange, fill, textField } from "../directives/attributes.ts";
import { RESTRICTED } from "../hm/reasons.ts";
import type { System } from "../system/system.ts";
import type { TypePrinter } from "../types/printer.ts";
import { subjectOf } from "./class.ts";
import type { Classes } from "./classes.ts";
import type { ClassDirective } from "./directives.ts";
import { directiveAt } from "./exclusions.ts";

/** A longer reduction is shown by its first and last steps. */
const MAX_STEPS = 8;

/** How a predicate came to be needed. */
interface Reduction {
  readonly origin: Origin;
  /** What the origin asked for. */
  readonly first: Term;
  readonly steps: readonly { readonly rule: Firing["rule"]; readonly result: Term }[];
  readonly last: Term;
}

function reductionOf(last: Term, cause: Cause, fallback: Origin): Reduction {
  const steps: Reduction["steps"][number][] = [];
  let [first, at] = [last, cause];
  for (; at instanceof Firing; at = at.causes[0]) {
    steps.push({ rule: at.rule, result: first });
    [first] = at.heads;
  }
  return { origin: (at as Origin | null) ?? fallback, first, steps: steps.reverse(), last };
}

function stepLines({ origin, first, steps }: Reduction, printer: TypePrinter): string[] {
  const line = ({ rule, result }: Reduction["steps"][number]): string =>
    `which needs ${printer.type(result)}, by ${rule.name.includes(" ") ? rule.name : `the rule \`${rule.name}\``}`;
  const half = MAX_STEPS / 2;
  const lines =
    steps.length <= MAX_STEPS + 1
      ? steps.map(line)
      : [
          ...steps.slice(0, half).map(line),
          `… ${steps.length - MAX_STEPS} more steps`,
          ...steps.slice(-half).map(line),
        ];
  return [`${origin.reason.subject} needs ${printer.type(first)}`, ...lines];
}

/** Null for a conflict that is not about classes. */
export function describeOverloading(conflict: Conflict, system: System, printer: TypePrinter): string[] | null {
  const { classes } = system;
  const [origin] = conflict.origins;
  if (classes === null) return null;
  if (conflict.kind === "unsolved" && classes.classOf(conflict.predicate)) {
    const steps = stepLines(reductionOf(conflict.predicate, conflict.cause, origin), printer);
    return [`there is no instance for ${printer.type(conflict.predicate)}`, ...steps];
  }
  if (conflict.kind === "unentailed" && classes.classOf(conflict.predicate)) {
    const declared = printer.qualified(conflict.declared);
    const steps = stepLines(reductionOf(conflict.predicate, conflict.cause, origin), printer);
    return [
      `the declared context does not give ${printer.type(conflict.predicate)}`,
      `declared: ${declared}`,
      ...steps,
    ];
  }
  const firing = conflict.kind === "refuted" ? conflict.failure.cause : null;
  if (!(firing instanceof Firing)) return null;
  const directive = classes.directives.get(firing.rule);
  if (directive) return describeDirective(directive, firing, origin, system, printer);
  const [variable] = argumentsIf(firing.heads[0], "ambiguous", 2) ?? [];
  const message = variable && system.typeErrors.messageOf(firing);
  if (!variable || !message) return null;
  // Overloading the binding helps only if its type has the variable.
  const isRestricted = conflict.origins.some(
    ({ reason, binder }) =>
      reason === RESTRICTED && binder && variablesOf(binder.type).some((own) => own === deref(variable)),
  );
  return isRestricted ? [message, RESTRICTED.because as string] : [message];
}

function describeDirective(
  directive: ClassDirective,
  { heads, causes }: Firing,
  origin: Origin,
  system: System,
  printer: TypePrinter,
): string[] {
  const classes = system.classes as Classes;
  const reductions = heads.flatMap((head, i) => (classes.classOf(head) ? reductionOf(head, causes[i], origin) : []));
  const needed = reductions.map(({ last }) => printer.type(last)).join(" and ");
  const isImprovement = reductions.length < heads.length;
  const others = isImprovement ? [`no type of the closed class is in all the other classes of its variable`] : [];
  const steps = reductions.flatMap((reduction) => stepLines(reduction, printer));
  if (directive.message === undefined) {
    return [
      `${needed} ${reductions.length > 1 ? "are" : "is"} ruled out by ${directiveAt(directive)}`,
      ...others,
      ...steps,
    ];
  }
  const message = fill(directive.message, (name, field) => {
    const [, subject, index = "1"] = /^(\D+)(\d)?$/.exec(name) ?? [];
    const reduction = reductions[Number(index) - 1] ?? reductions[0];
    const attribute = ATTRIBUTES.get(field ? `${subject}.${field}` : subject);
    return attribute?.({ ...reduction, directive, classes, printer }) ?? "";
  });
  const isDirect = reductions.every((reduction) => reduction.steps.length === 0);
  return [...message, ...others, ...(isDirect ? [] : steps)];
}

type Subject = Reduction & { directive: ClassDirective; classes: Classes; printer: TypePrinter };

/** Heeren, section 11.1.5. With a digit, as in `@expr2.pp@`, one is about that class of a `disjoint`. */
const ATTRIBUTES = new Map<string, (subject: Subject) => string | undefined>([
  ["expr.pp", written("pp")],
  ["expr.pos", written("pos")],
  ["expr.range", written("range")],
  ["expr.gentype", generalType],
  ["predicate", ({ first, printer }) => printer.type(first)],
  ["errorpredicate", ({ last, printer }) => printer.type(last)],
  ["type", ({ last, printer }) => printer.type(subjectOf(last))],
  ["typeclass", ({ last, classes }) => classes.classOf(last)?.name],
  ["directive.range", ({ directive }) => directiveRange(directive)],
]);

function generalType({ origin, first, classes, printer }: Subject): string {
  if (origin.binder?.scheme) return classes.show(origin.binder.scheme);
  const name = classes.classOf(first)?.name;
  return name ? `${name} a => a` : printer.type(first);
}

function written(field: string): (subject: Subject) => string | undefined {
  return ({ origin: { span }, classes: { source } }) => (source ? textField({ source, span }, field) : undefined);
}

/** Those that a directive on so many classes may use. */
export function attributeNames(classes: number): string[] {
  const names = [...ATTRIBUTES.keys()];
  const about = (digit: number): string[] =>
    names.flatMap((name) => (name.startsWith("directive") ? [] : name.replace(/^\w+/, `$&${digit}`)));
  return classes === 1 ? names : [...names, ...about(1), ...about(2)];
}
