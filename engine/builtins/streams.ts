// Where text can go: the standard streams, or a term.
import { domainError, existenceError, instantiationError } from "../terms/errors.ts";
import { Atom, list, Struct, type Term, unlist, Var } from "../terms/term.ts";
import type { Context } from "./builtin.ts";
import { asAtom, asChars, asCodes, asString, type TextForm } from "./text.ts";

const STREAMS = new Set(["user_output", "user_error", "current_output"]);

export const FORMS: ReadonlyMap<string, TextForm> = new Map([
  ["atom", asAtom],
  ["string", asString],
  ["codes", asCodes],
  ["chars", asChars],
]);

export function writeTo(context: Context, stream: Term, text: string): boolean {
  if (stream instanceof Var) throw instantiationError();
  if (!(stream instanceof Atom)) throw domainError("stream_or_alias", stream);
  if (!STREAMS.has(stream.name)) throw existenceError("stream", stream);
  if (stream.name === "user_error") context.writeError(text);
  else context.write(text);
  return true;
}

/** Sends text to a stream, or to `atom(A)`, `string(S)`, `codes(Cs)` or `chars(Cs)`. The last two may take a tail. */
export function deliver(context: Context, sink: Term, text: string): boolean {
  if (!(sink instanceof Struct)) return writeTo(context, sink, text);
  const form = FORMS.get(sink.functor.name);
  const [result, tail] = sink.args;
  if (form !== undefined && sink.args.length === 1) return context.unify(result, form(text));
  if ((form !== asCodes && form !== asChars) || sink.args.length !== 2) throw domainError("output_sink", sink);
  return context.unify(result, list(unlist(form(text)).items, tail));
}
