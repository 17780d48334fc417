ty : Type
tm : Type
nat : Type
list : Functor
prod : Functor

all : (bind ty in ty) -> ty
app : tm -> tm -> tm
tapp : tm -> ty -> tm
lam : ty -> (bind tm in tm) -> tm
record : "list" ("prod" (nat, tm)) -> tm
letn (p : nat) : (bind <p, tm> in tm) -> tm
