-- The π-calculus. Channels are only variables, and only processes bind them.
chan : Type
proc : Type

stop    : proc
new     : (chan -> proc) -> proc
par     : proc -> proc -> proc
receive : chan -> (chan -> proc) -> proc
send    : chan -> chan -> proc -> proc
