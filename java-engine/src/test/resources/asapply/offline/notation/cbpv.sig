vl : Type
cp : Type

both   : vl -> vl -> vl
thunk  : cp -> vl
force  : vl -> cp
ret    : vl -> cp
seq    : cp -> (bind vl in cp) -> cp
unpair : vl -> (bind vl, vl in cp) -> cp
