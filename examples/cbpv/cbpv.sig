-- Call-by-push-value. Variables stand for values, and computations have none of their own.
vl : Type
cp : Type
bool : Type

unit  : vl
pair  : vl -> vl -> vl
inj   : bool -> vl -> vl
thunk : cp -> vl

force  : vl -> cp
ret    : vl -> cp
letin  : cp -> (bind vl in cp) -> cp
lam    : (bind vl in cp) -> cp
app    : cp -> vl -> cp
empty  : cp
tuple  : cp -> cp -> cp
proj   : bool -> cp -> cp
absurd : vl -> cp
unpair : vl -> (bind vl, vl in cp) -> cp
case   : vl -> (bind vl in cp) -> (bind vl in cp) -> cp
