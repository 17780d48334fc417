-- Variadic binders, beside single ones and under functors.
tm : Type
nat : Type
cod : Functor
list : Functor
prod : Functor

record : "list" ("prod" (nat, tm)) -> "list" (nat) -> tm
fun_ (p : nat) : (bind tm, <p, tm> in tm) -> tm
letrec (p : nat) : (bind <p, tm> in "cod (fin p)" (tm)) -> (bind <p, tm> in tm) -> tm
