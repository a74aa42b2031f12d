%% The process of Erlang's codecs, which asn1ct has compiled into the module 'Bench'.
-module(driver).
-export([main/0]).

main() ->
    case io:get_line("") of
        eof ->
            halt();
        Line ->
            [Direction, Name, Passes] = string:lexemes(Line, " \n"),
            Type = list_to_atom(Name),
            {ok, File} = file:read_file(Name ++ ".bin"),
            Messages = [binary:copy(Bytes) || <<Length:16, Bytes:Length/binary>> <= File],
            Values = [checked(Type, Bytes) || Bytes <- Messages],
            Start = erlang:monotonic_time(nanosecond),
            case Direction of
                "decode" -> repeat(list_to_integer(Passes), fun() -> decode(Type, Messages) end);
                "encode" -> repeat(list_to_integer(Passes), fun() -> encode(Type, Values) end)
            end,
            io:format("~b~n", [erlang:monotonic_time(nanosecond) - Start]),
            main()
    end.

checked(Type, Bytes) ->
    {ok, Value} = 'Bench':decode(Type, Bytes),
    {ok, Bytes} = 'Bench':encode(Type, Value),
    Value.

repeat(0, _) -> ok;
repeat(Passes, Pass) -> Pass(), repeat(Passes - 1, Pass).

decode(_, []) -> ok;
decode(Type, [Bytes | Rest]) -> {ok, _} = 'Bench':decode(Type, Bytes), decode(Type, Rest).

encode(_, []) -> ok;
encode(Type, [Value | Rest]) -> {ok, _} = 'Bench':encode(Type, Value), encode(Type, Rest).
