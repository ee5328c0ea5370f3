// The engine alone: the store keeps the shortest routes while the host adds roads.
import { Chr } from "hmx";

const chr = new Chr(`
:- chr_constraint road/3, route/3.

shorter @ route(A, B, M) \\ route(A, B, N) <=> M =< N | true.
direct  @ road(A, B, N) ==> route(A, B, N).
onward  @ road(A, B, M), route(B, C, N) ==> Sum is M + N, route(A, C, Sum).`);

for (const [From, To, Length] of [
  ["Ash", "Elm", 4],
  ["Elm", "Yew", 5],
  ["Ash", "Oak", 2],
  ["Oak", "Yew", 3],
]) {
  chr.add("road(From, To, Length)", { From, To, Length });
  const answer = chr.ask("find_chr_constraint(route('Ash', 'Yew', N))");
  console.log(`after ${From} to ${To}: ${answer?.N ?? "no route"}`);
}
