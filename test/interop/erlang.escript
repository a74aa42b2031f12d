%% Compiles modules with Erlang's asn1, as `erlc -bber +maps` does, and tries values on the result.
%% Reads a file of jobs, and writes one line for each trial to another file. See erlang.ts.
-mode(compile).

main([Jobs, Answers]) ->
    {ok, Terms} = file:consult(Jobs),
    ok = file:write_file(Answers, [[Line, $\n] || Job <- Terms, Line <- run(Job)]).

run({Folder, Modules, Trials}) ->
    ok = file:set_cwd(Folder),
    %% The compiler may crash, and then takes its process with it.
    {_, Monitor} = spawn_monitor(fun() -> lists:foreach(fun load/1, Modules) end),
    receive
        {'DOWN', Monitor, _, _, normal} -> [answer(Trial) || Trial <- Trials];
        {'DOWN', Monitor, _, _, Reason} -> [fault("cannot compile", Reason) || _ <- Trials]
    end.

load(Module) ->
    Name = atom_to_list(Module),
    ok = asn1ct:compile(Name ++ ".asn", [ber, maps, noobj]),
    %% Optimising the code of MAP would take longer than all the rest.
    {ok, Module, Code} = compile:file(Name, [binary, return_errors, no_copt, no_ssa_opt]),
    code:purge(Module),
    {module, Module} = code:load_binary(Module, Name, Code).

answer({Module, Type, Constant, Expected, Hex}) ->
    try Module:decode(Type, binary:decode_hex(Hex)) of
        {ok, Value} ->
            case bare(Value) of
                Expected -> encoded(Module, Type, Constant, Value);
                Other -> fault("decodes to", {Other, instead_of, Expected})
            end;
        {error, {asn1, {Reason, [_ | _]}}} -> fault("cannot decode", Reason);
        {error, Reason} -> fault("cannot decode", Reason)
    catch
        _:Reason -> fault("fails with", Reason)
    end.

%% Erlang marks the bytes of an open type only where a table might have given them a type.
bare({asn1_OPENTYPE, Bytes}) -> Bytes;
bare({Alternative, Value}) -> {Alternative, bare(Value)};
bare(Fields) when is_map(Fields) -> maps:filtermap(fun field/2, Fields);
bare(Items) when is_list(Items) -> lists:map(fun bare/1, Items);
bare(Value) -> Value.

field(_, asn1_NOVALUE) -> false;
field(_, Value) -> {true, bare(Value)}.

encoded(Module, Type, [], Value) ->
    case Module:encode(Type, Value) of
        {ok, Bytes} -> ["ok ", binary:encode_hex(Bytes)];
        {error, Reason} -> fault("cannot encode", Reason)
    end;
encoded(Module, Type, [Constant], _) ->
    try Module:Constant() of
        Value -> encoded(Module, Type, [], Value)
    catch
        error:undef -> fault("has no constant", Constant)
    end.

fault(What, Term) -> ["fault ", What, " ", io_lib:format("~0p", [Term], [{chars_limit, 600}])].
