nat : Type
ty : Type
tm : Type
list : Functor
prod : Functor
option : Functor
cod : Functor

arr    : ty -> ty -> ty
all    : (bind ty in ty) -> ty
fields : "list" ("prod" (nat, ty)) -> ty
record : "list" ("prod" (nat, tm)) -> tm
proj   : tm -> nat -> tm
abs    : "option" (ty) -> (bind tm in tm) -> tm
unpack : tm -> (bind ty, tm in tm) -> tm
cases  : (bind tm in "cod nat" (tm)) -> tm
