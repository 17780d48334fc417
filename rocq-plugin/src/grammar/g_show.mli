(** The grammar of [as_show] and [AsApply Show]. *)
