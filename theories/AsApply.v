(** The [as_] tactics. The engine starts when the first of them is called. *)

Declare ML Module "as-apply.plugin".
From AsApply Require Laws.
