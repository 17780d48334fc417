-- System F with records, optional annotations and constants of an outside type.
ty : Type
tm : Type
nat : Type
list : Functor
prod : Functor
option : Functor

arr   : ty -> ty -> ty
all   : (bind ty in ty) -> ty
recty : "list" ("prod" (nat, ty)) -> ty

const : nat -> tm
app   : tm -> tm -> tm
tapp  : tm -> ty -> tm
abs   : "option" (ty) -> (bind tm in tm) -> tm
tabs  : (bind ty in tm) -> tm
split : tm -> (bind tm, tm in tm) -> tm
