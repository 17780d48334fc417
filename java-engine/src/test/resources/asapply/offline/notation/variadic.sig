tm : Type
list : Functor

app : tm -> "list" (tm) -> tm
abs : (bind tm in tm) -> tm
lam (p : nat) : (bind <p, tm> in tm) -> tm
