type t = {
  pid : int;
  owner : int;
  requests : Unix.file_descr;
  replies : Unix.file_descr;
  errors : Unix.file_descr;
  lines : string Queue.t;
  partial : Buffer.t;
  mutable complaints : string;
  mutable errors_open : bool;
  mutable stopped : bool;
}

exception Ended
exception Silent

type deadline = { mutable left : float }

let after seconds = { left = seconds }

let max_line = 32 * 1024 * 1024
let max_complaints = 2000
let chunk = Bytes.create 65536
let quietly f x = try f x with Unix.Unix_error _ -> ()

(* Editors interrupt by setting a flag, so no wait is long. *)
let slice = 0.05

(* Sockets can wait for a limited time without [Unix.select], which fails on large descriptors. *)
let spawn program arguments =
  let channel () = Unix.socketpair ~cloexec:true PF_UNIX SOCK_STREAM 0 in
  let (input, requests), (replies, output) = (channel (), channel ()) in
  let errors, error = Unix.pipe ~cloexec:true () in
  let close = List.iter (quietly Unix.close) in
  match Unix.create_process program (Array.of_list (program :: arguments)) input output error with
  | exception (Unix.Unix_error _ as e) ->
    close [input; requests; replies; output; errors; error];
    raise e
  | pid ->
    close [input; output; error];
    Unix.set_nonblock errors;
    Unix.setsockopt_float requests SO_SNDTIMEO slice;
    Unix.setsockopt_float replies SO_RCVTIMEO slice;
    { pid; owner = Unix.getpid (); requests; replies; errors; lines = Queue.create ();
      partial = Buffer.create 4096; complaints = ""; errors_open = true; stopped = false }

let is_ours child = child.owner = Unix.getpid ()

(* The number of bytes moved, which is 0 at the end of the stream, or [None] to try again. *)
let transfer move =
  match move () with
  | count -> Some count
  | exception Unix.Unix_error ((EINTR | EAGAIN | EWOULDBLOCK), _, _) -> None
  | exception Unix.Unix_error _ -> Some 0

let read pipe = transfer (fun () -> Unix.read pipe chunk 0 (Bytes.length chunk))

let read_errors child =
  match read child.errors with
  | None -> ()
  | Some 0 -> child.errors_open <- false
  | Some count ->
    let all = child.complaints ^ Bytes.sub_string chunk 0 count in
    let kept = min (String.length all) max_complaints in
    child.complaints <- String.sub all (String.length all - kept) kept

let read_replies child =
  match read child.replies with
  | None -> ()
  | Some 0 -> raise Ended
  | Some count ->
    let add i piece =
      if i > 0 then (Queue.add (Buffer.contents child.partial) child.lines; Buffer.reset child.partial);
      Buffer.add_string child.partial piece
    in
    List.iteri add (String.split_on_char '\n' (Bytes.sub_string chunk 0 count));
    if Buffer.length child.partial > max_line then Sexp.malformed "a line longer than 32 MiB"

(* Memprof-limits interrupts at an allocation that it samples, about one word in 10,000. *)
let allocate () = for _ = 1 to 256 do ignore (Sys.opaque_identity (Array.make 250 0)) done

(* One short wait. If it took far longer than it may, the process was suspended meanwhile. *)
let wait child ~deadline exchange =
  Control.check_for_interrupt ();
  if deadline.left < 0. then raise Silent;
  let start = Unix.gettimeofday () in
  let result = exchange () in
  let waited = Unix.gettimeofday () -. start in
  deadline.left <- deadline.left -. Float.max 0. (Float.min waited (4. *. slice));
  if waited >= slice /. 2. then begin
    if child.errors_open then read_errors child;
    allocate ()
  end;
  result

let write child text start =
  let previous = Sys.signal Sys.sigpipe Sys.Signal_ignore in
  let move () = Unix.single_write_substring child.requests text start (String.length text - start) in
  match transfer move with
  | result -> Sys.set_signal Sys.sigpipe previous; result
  | exception e -> Sys.set_signal Sys.sigpipe previous; raise e

let send child ~deadline line =
  let text = line ^ "\n" in
  let rec from start =
    if start < String.length text then
      match wait child ~deadline (fun () -> write child text start) with
      | Some 0 -> raise Ended
      | Some count -> from (start + count)
      | None -> from start
  in
  from 0

let offer child line = if not child.stopped then ignore (write child (line ^ "\n") 0)

let rec receive child ~deadline =
  match Queue.take_opt child.lines with
  | Some line -> line
  | None ->
    wait child ~deadline (fun () -> read_replies child);
    receive child ~deadline

let complaints child =
  if child.errors_open && not child.stopped then read_errors child;
  String.trim child.complaints

let rec reap pid =
  try ignore (Unix.waitpid [] pid) with Unix.Unix_error (EINTR, _, _) -> reap pid

(* Once another plugin has reaped the child, its number may belong to a stranger. *)
let kill pid =
  if fst (Unix.waitpid [WNOHANG] pid) = 0 then (Unix.kill pid Sys.sigkill; reap pid)

let stop child =
  if not child.stopped then begin
    child.stopped <- true;
    List.iter (quietly Unix.close) [child.requests; child.replies; child.errors];
    if is_ours child then quietly kill child.pid
  end
