(** The commands that make a syntax known: [AsApply Derive Syntax] and [AsApply Register Syntax]. *)
