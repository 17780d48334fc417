exception Unavailable of string

let protocol = 1
let seconds_to_start = 60.
let seconds_to_cancel = 5.
let max_printed = 20
let unavailable format = Printf.ksprintf (fun message -> raise (Unavailable message)) format

let advice =
  "It needs Java 17 or later (on Debian or Ubuntu: apt install default-jre-headless) and the \
   as-apply engine (make install). The command `as-apply doctor` checks both."

(* The engine that was installed with this plugin comes before any other on the PATH. *)
let program () =
  match Sys.getenv_opt "AS_APPLY_ENGINE" with
  | Some program when program <> "" -> program
  | _ -> (
    match Filename.concat (Findlib.package_directory "as-apply") "engine/as-apply" with
    | beside when Sys.file_exists beside -> beside
    | _ | (exception Findlib.No_such_package _) -> "as-apply")

type greeting = Unsent | Sent | Answered

(* An interrupt may come between any two steps, so each field is set before the step that needs it. *)
type t = {
  program : string;
  child : Child.t;
  start : Child.deadline;
  printed : string Queue.t;  (** What it said before its greeting. *)
  mutable greeting : greeting;
  mutable busy : bool;
  mutable abandoned : Child.deadline option;  (** A conversation is unfinished, and must be cancelled by then. *)
  mutable memory : Memory.t option;  (** [None] if it must be reset. *)
}

(* There is a second only if a hint's tactic makes a call during a call. *)
let running : t list ref = ref []

let stop engine =
  Child.stop engine.child;
  running := List.filter (( != ) engine) !running

let () = at_exit (fun () -> List.iter stop !running)

(* Holds back Ctrl-C and time-outs, which would else lose a child that has not been noted yet.
   A terminal sends Ctrl-C to the child as well, which inherits that it is ignored. *)
let undisturbed f =
  let mask = Unix.sigprocmask SIG_BLOCK [Sys.sigint; Sys.sigalrm] in
  let handler = Sys.signal Sys.sigint Signal_ignore in
  let result = match f () with value -> Ok value | exception e -> Error e in
  Sys.set_signal Sys.sigint handler;
  ignore (Unix.sigprocmask SIG_SETMASK mask);
  Result.fold ~ok:Fun.id ~error:raise result

let unsupported = "as-apply runs on Linux and macOS, and on Windows under WSL. Its engine cannot start on this system."
let () = if not Sys.unix then Compat.warn (Pp.str unsupported)

let launch () =
  if not Sys.unix then raise (Unavailable unsupported);
  let program = program () in
  let spawn () =
    let engine =
      { program; child = Child.spawn program ["serve"]; start = Child.after seconds_to_start; printed = Queue.create ();
        greeting = Unsent; busy = false; abandoned = None; memory = Some (Memory.create ()) }
    in
    running := !running @ [engine];
    engine
  in
  try undisturbed spawn with Unix.Unix_error (error, _, _) ->
    unavailable "as_apply cannot run its engine %s: %s.\n%s" program (Unix.error_message error) advice

let say_hello engine fields = Child.offer engine.child (Sexp.to_string (Sexp.tagged "hello" (Sexp.int protocol :: fields)))

let await_hello { program; child; start; printed; _ } =
  let other_version detail =
    unavailable
      "The engine %s does not speak version %d of the protocol: %s.\nInstall the plugin and the \
       engine from one release (make install), and check AS_APPLY_ENGINE."
      program protocol detail
  in
  let rec await () =
    let line = Child.receive child ~deadline:start in
    let skip () = if Queue.length printed < max_printed then Queue.add (String.trim line) printed; await () in
    match Sexp.parse line with
    | List (Atom "hello" :: Atom version :: _) ->
      if version <> string_of_int protocol then other_version ("it speaks version " ^ version)
    | List [Atom "error"; _; reason] -> other_version (Sexp.to_text reason)
    | _ | (exception Sexp.Malformed _) -> skip ()
  in
  (* A JVM gives its reason for not starting on its standard output. *)
  let failed how =
    let said = List.filter (( <> ) "") (List.of_seq (Queue.to_seq printed) @ [Child.complaints child]) in
    let hint = if Queue.is_empty printed then advice else "The command `as-apply doctor` checks the installation." in
    unavailable "The engine %s %s.\n%s" program how (String.concat "\n" (said @ [hint]))
  in
  try await () with
  | Child.Ended -> failed "stopped as it started"
  | Child.Silent -> failed "does not answer"

let cancellations = ref 0

(* The line feed ends whatever an interrupt has left half sent. *)
let cancellation () =
  incr cancellations;
  Printf.sprintf "\n(cancel %d)" !cancellations

(* Skips all that belongs to the abandoned conversation. An interrupt may have lost a part of a line. *)
let cancel engine deadline =
  Child.send engine.child ~deadline (cancellation ());
  let suffix = Printf.sprintf "(cancelled %d)" !cancellations in
  let rec skip () =
    let line = Child.receive engine.child ~deadline in
    if String.starts_with ~prefix:"(error " line then engine.memory <- None;
    if not (String.ends_with ~suffix line) then skip ()
  in
  skip ()

let prepare engine =
  let unfinished = engine.abandoned and greeting = engine.greeting in
  if Option.is_empty unfinished then engine.abandoned <- Some (Child.after seconds_to_cancel);
  if greeting <> Answered then begin
    (* An interrupt may lose the answer, so the next try asks again. *)
    engine.greeting <- Unsent;
    if greeting = Unsent then say_hello engine [];
    await_hello engine;
    engine.greeting <- Answered
  end;
  Option.iter (cancel engine) unfinished;
  engine.abandoned <- Some (Child.after seconds_to_cancel)

let start_early () =
  if CList.is_empty !running then
    match launch () with
    | engine -> say_hello engine [Sexp.tagged "warm-up" []]; engine.greeting <- Sent
    | exception Unavailable _ -> ()

exception Lost

let is_broken = function Lost | Unavailable _ | Child.Ended | Child.Silent | Sexp.Malformed _ -> true | _ -> false

let rec with_engine converse =
  List.iter (fun engine -> if not (Child.is_ours engine.child) then stop engine) !running;
  let idle = List.find_opt (fun engine -> not engine.busy) !running in
  let engine = match idle with Some engine -> engine | None -> launch () in
  match
    engine.busy <- true;
    (* One that has been waiting may have been killed, so only the failure of a new one is reported. *)
    (try prepare engine with e when Option.has_some idle && is_broken e -> raise Lost);
    converse engine
  with
  | result -> engine.busy <- false; engine.abandoned <- None; result
  | exception Lost -> stop engine; with_engine converse
  | exception e ->
    engine.busy <- false;
    let e = Exninfo.capture e in
    if is_broken (fst e) then stop engine
    else if engine.greeting = Answered then Child.offer engine.child (cancellation ());
    Exninfo.iraise e

let child engine = engine.child
let forget engine = engine.memory <- None

let memory engine ~deadline env =
  match engine.memory with
  | Some memory when not (Memory.is_stale memory env) -> memory
  | _ ->
    let memory = Memory.create () in
    forget engine;
    Child.send engine.child ~deadline "(reset)";
    engine.memory <- Some memory;
    memory
