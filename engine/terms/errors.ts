// The ISO error terms, as built-ins throw them.
import { atom, struct, type Term, Var } from "./term.ts";

/** A Prolog exception on its way to a `catch/3`. Not an `Error`: a stack trace would only cost time. */
export class Thrown {
  constructor(readonly ball: Term) {}
}

export function isoError(formal: Term): Thrown {
  return new Thrown(struct("error", formal, new Var()));
}

export function instantiationError(): Thrown {
  return isoError(atom("instantiation_error"));
}

export function typeError(type: string | Term, culprit: Term): Thrown {
  return isoError(struct("type_error", typeof type === "string" ? atom(type) : type, culprit));
}

/** A type error, or an instantiation error if the culprit is unbound. */
export function wrongType(type: string, culprit: Term): Thrown {
  return culprit instanceof Var ? instantiationError() : typeError(type, culprit);
}

export function domainError(domain: string, culprit: Term): Thrown {
  return isoError(struct("domain_error", atom(domain), culprit));
}

export function existenceError(kind: string, culprit: Term): Thrown {
  return isoError(struct("existence_error", atom(kind), culprit));
}

export function permissionError(action: string, kind: string, culprit: Term): Thrown {
  return isoError(struct("permission_error", atom(action), atom(kind), culprit));
}

export function evaluationError(reason: string): Thrown {
  return isoError(struct("evaluation_error", atom(reason)));
}

/** A program may catch it, as in SWI-Prolog. Otherwise it ends the run at a limit, which `limit` names. */
export function resourceError(limit: string): Thrown {
  return new Thrown(struct("error", struct("resource_error", atom("memory")), struct("limit", atom(limit))));
}

export function syntaxError(message: string): Thrown {
  return isoError(struct("syntax_error", atom(message)));
}
