ty : Type
tm : Type

arr : ty -> ty -> ty
all : (bind ty in ty) -> ty

app  : tm -> tm -> tm
abs  : ty -> (bind tm in tm) -> tm
tapp : tm -> ty -> tm
tabs : (bind ty in tm) -> tm
