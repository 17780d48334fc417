-- Call-by-value System F. Terms have no variables of their own.
ty : Type
tm : Type
vl(Local) : Type

arr : ty -> ty -> ty
all : (bind ty in ty) -> ty

app  : tm -> tm -> tm
tapp : tm -> ty -> tm
ret  : vl -> tm
open : vl -> (bind ty, vl in tm) -> tm

lam  : ty -> (vl -> tm) -> vl
tlam : (ty -> tm) -> vl
