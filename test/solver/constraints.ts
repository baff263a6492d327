import { EXAMPLE_RULES } from '@main/solver/examples'

/** Site rules of many shapes, for the plants of `scenarios`. */
export const CONSTRAINTS = [
  ...EXAMPLE_RULES.filter(({ text }) => !text.includes(':~')).map(({ text }) =>
    text.replace('> 2', '> 1').replace('22', '11'),
  ),
  ':- waits(R), type(R, "tug").',
  ':- distance(R, Metres), Metres > 55, battery(R, B), B < 80.',
  ':- #sum { Metres, R : distance(R, Metres) } > 90.',
  ':- #count { R : in_zone(R, "Store") } = 1.',
  ':- takes(A, _), parks(B, _), A < B, not charges("Z01", _).',
  ':- heads_for(R, S), heads_for(Q, S), R != Q, not needs_charge(R).',
  ':- takes(R, T), type(R, "lift"), pickup(T, S), zone(S, "Store"), priority(T, P), P < 1.',
  ':- free(R), type(R, "tug"), not heads_for(R, _), battery(R, B), 50 < B.',
  ':- takes(R, _) : type(R, "lift"), free(R); robot("Z02").',
  ':- in_zone("Z01", "Store"; "Z02", "Shipping").',
  ':- 2 { parks(R, S) : robot(R), zone(S, "Store"); waits(R) : type(R, "lift") }.',
  ':- zone(_, Z), #sum { 2, R : in_zone(R, Z), type(R, "tug"); -1, R : sent_to(R, S), zone(S, Z) } > 1.',
  'busy(R) :- takes(R, _). both :- busy("Z01"), busy("Z02"). :- both, not charges(_, _).',
  ':- M = #max { D : distance(_, D) }, M > 70, distance(R, M - 0), not type(R, "tug").',
  'linked(Z) :- in_zone("Z01", Z). linked(Y) :- linked(Z), takes(_, T), pickup(T, S), zone(S, Z), drop(T, D), zone(D, Y). :- linked("Shipping").',
]
