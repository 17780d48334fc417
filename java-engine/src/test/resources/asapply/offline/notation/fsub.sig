ty : Type
tm : Type

top  : ty
arr  : ty -> ty -> ty
all  : ty -> (bind ty in ty) -> ty
app  : tm -> tm -> tm
tapp : tm -> ty -> tm
abs  : ty -> (bind tm in tm) -> tm
tabs : ty -> (bind ty in tm) -> tm
