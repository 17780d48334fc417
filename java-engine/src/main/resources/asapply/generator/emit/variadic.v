(* The shape of every law about a variadic lift, which autosubst-ocaml's fintype.v lacks. *)
Local Lemma scons_p_map {X Y m n} (h : X -> Y) {f : fin m -> X} {g : fin n -> X} {f' g'} z :
  (forall x, h (f x) = f' x) -> (forall x, h (g x) = g' x) ->
  funcomp h (scons_p m f g) z = scons_p m f' g' z.
Proof.
  intros new old. exact (eq_trans (@scons_p_comp' X Y m n f g h z) (scons_p_congr new old)).
Qed.
Local Arguments scons_p_map {X Y m n} h {f g f' g'} z & _ _.
