// Goals, with what `answers/1` of answers.chr writes for each. spec/peers checks that SWI-Prolog writes the same.

export const tokens = [
  ["X = [0'a, 0''', 0' , 0'\\n, 0'\\\\, 0'\\x41\\, 0'\"]", "X=[97,39,32,10,92,65,34]."],
  [
    "X = [0x1F, 0o17, 0b101, 16'FF, 36'Z, 1_000_000, 1 000, 123456789012345678901234567890]",
    "X=[31,15,5,255,35,1000000,1000,123456789012345678901234567890].",
  ],
  [
    "X = [1.0, 1e10, 1.5E-3, 1e15, 1e14, 0.0001, 0.00001, -0.0, -0, 1.0Inf, -1.0Inf, 1.5NaN, 12345678901234567.0]",
    "X=[1.0,10000000000.0,0.0015,1.0e+15,100000000000000.0,0.0001,1.0e-5,-0.0,0,1.0Inf,-1.0Inf,1.5NaN,1.2345678901234568e+16].",
  ],
  [
    "X = ['a''b', 'a\\'b', \"a\"\"b\", `ab`, '', 'A', '_a', a1_B, '1a', 'a b', '/*', ',', '|', ;, !, {}, [ ], { }]",
    "X=['a\\'b','a\\'b',\"a\\\"b\",[97,98],'','A','_a',a1_B,'1a','a b','/*',',','|',;,!,{},[],{}].",
  ],
  [
    "X = 'a\\nb\\t\\\\\"\\a\\b\\f\\v\\r\\0\\\\e\\x7f\\\\xa0\\\\s\\101\\\\u00e9\\U0001F600\\c   z'",
    "X='a\\nb\\t\\\\\"\\a\\b\\f\\v\\r\\x0\\\\x1B\\\\x7F\\\\xA0\\ Aé😀z'.",
  ],
  ["X = [été, 'Été', λ, 日本, →, 'a→', ≤ + ≤], Été = 1", "X=[été,'Été',λ,日本,→,'a→',≤ + ≤] Été=1."],
  ["X = /* a comment */ f( /**/ a), Y = [/* */]", "X=f(a) Y=[]."],
  [
    "X = [f(), [](a), {}(a), '{}'(a,b), '[|]'(a,b), '[|]'(a), ;(a), ','(a)]",
    "X=[f(),[](a),{a},{}(a,b),[a|b],'[|]'(a),;(a),','(a)].",
  ],
];

export const operators = [
  [
    "write_canonical([- 1, -1, -(1), - a, +1, 1 - 1, 1 -1, a- -1, - 1^2, -1^2, -(1)^2, - - a, - (a), -(a,b), - (a,b)])",
    "[-(1),-1,-(1),-(a),+(1),-(1,1),-(1,1),-(a,-1),-(^(1,2)),^(-1,2),^(-(1),2),-(-(a)),-(a),-(a,b),-(','(a,b))]true.",
  ],
  [
    "write_canonical([1-2-3, 1^2^3, 1+2*3, (1+2)*3, a:b:c, \\+a = b, \\+ - 1, 1 rem 2 mod 3, a-(b), a=(b,c)])",
    "[-(-(1,2),3),^(1,^(2,3)),+(1,*(2,3)),*(+(1,2),3),:(a,:(b,c)),\\+(=(a,b)),\\+(-(1)),mod(rem(1,2),3),-(a,b),=(a,','(b,c))]true.",
  ],
  [
    "write_canonical([- = -, * = *, - - -, - / 1, mod mod mod, - mod 2, f(-, +), [-|-], {-}, a = dynamic, '-' - a])",
    "[=(-,-),=(*,*),-(-(-)),/(-,1),mod(mod,mod),mod(-,2),f(-,+),[-|-],{}(-),=(a,dynamic),-(-,a)]true.",
  ],
  [
    "write_canonical([(a:-b,c;d->e), (a|b), f(a|b), f(a:-b, c), [a:-b|c:-d], f(dynamic a, b), (:- dynamic a/1, b/2)])",
    "[:-(a,;(','(b,c),->(d,e))),'|'(a,b),f('|'(a,b)),f(:-(a,b),c),[:-(a,b)|:-(c,d)],f(dynamic(a),b),:-(dynamic(','(/(a,1),/(b,2))))]true.",
  ],
  [
    "write_canonical([(n @ a, b # i \\ c <=> g | d pragma passive(i)), (chr_constraint p(?int, +)), (chr_type t ---> a ; b)])",
    "[@(n,pragma(<=>(\\(','(a,#(b,i)),c),'|'(g,d)),passive(i))),chr_constraint(p(?(int),+)),chr_type(--->(t,;(a,b)))]true.",
  ],
  [
    'X = [- 1, - - 1, - -1, -a, - -a, - (-), -(1)^2, -1^2, - 1^2, 1- -1, 2** -1, +1, \\1, -(a+b), -[1], - {a}, -"a", - 1.0]',
    'X=[- 1,- - 1,- -1,-a,- -a,- (-),(- 1)^2,-1^2,- 1^2,1- -1,2** -1,+1,\\1,- (a+b),-[1],- {a},-"a",- 1.0].',
  ],
  [
    "X = [1-(2-3), 1-2-3, 1*(2+3), (1^2)^3, a=(\\+b), (\\+a)=b, \\+ (a,b), a= \\b, (a:-b), (a,b), (a;b), (a|b), {a,b}]",
    "X=[1-(2-3),1-2-3,1*(2+3),(1^2)^3,a=(\\+b),(\\+a)=b,\\+ (a,b),a= \\b,(a:-b),(a,b),(a;b),(a|b),{a,b}].",
  ],
  [
    'X = [a is -1, f(x) is [a], (a+b) rem (c+d), a rem (b+c), 1 rem 2, "s" is "t", (-)=(-), f(:-), a=(:-), a=(\',\'), dynamic a]',
    'X=[a is -1,f(x)is[a],(a+b)rem(c+d),a rem (b+c),1 rem 2,"s"is"t",(-)=(-),f(:-),a=(:-),a=(\',\'),(dynamic a)].',
  ],
  [
    "op(200, xf, ++), op(200, yf, post), op(200, fy, pre), term_to_atom(X, '[1 ++ + 2, a post post, (a+b) post, pre pre a, pre(-1), pre(pre)]'), write_canonical(X)",
    "[+(++(1),2),post(post(a)),post(+(a,b)),pre(pre(a)),pre(-1),pre(pre)]X=[1++ + 2,a post post,(a+b)post,pre pre a,pre-1,pre (pre)].",
  ],
  [
    "op(700, xfx, ['c d', le]), X = ['c d'(1,2), 'c d'(a,b), le(a,b), le((a,b),le)]",
    "X=[1 'c d' 2,a'c d'b,a le b,(a,b)le(le)].",
  ],
  ["op(700, xfx, gone), op(0, xfx, gone), X = gone(a,b)", "X=gone(a,b)."],
  ["current_op(P, T, -)", "P=200 T=fy.P=500 T=yfx."],
  ["op(1201, xfx, a)", "error: domain_error(operator_priority,1201)"],
  ["op(200, xxx, a)", "error: domain_error(operator_specifier,xxx)"],
  ["op(200, xfx, ',')", "error: permission_error(modify,operator,',')"],
  ["op(200, xfx, [1])", "error: type_error(atom,1)"],
];

export const arithmetic = [
  [
    "A is 7 // -2, B is -7 mod 2, C is -7 rem 2, D is 7 div -2, E is 4/2, F is 5/2, G is 4/2.0, H is 0 * -1, I is -1 // 2, J is -4 rem 2",
    "A=-3 B=1 C=-1 D=-4 E=2 F=2.5 G=2.0 H=0 I=0 J=0.",
  ],
  [
    "A is 9007199254740991 + 1, B is A - 1, C is -A * A, D is C // A, E is C mod 7, F is C div 1000, G is abs(C), H is sign(C)",
    "A=9007199254740992 B=9007199254740991 C=-81129638414606681695789005144064 D=-9007199254740992 E=5 F=-81129638414606681695789005145 G=81129638414606681695789005144064 H=-1.",
  ],
  [
    "A is 2**100, B is 2** -1, C is 2^3.0, D is -1^ -3, E is 0^0, F is 2.0**0, G is 10.0** -5, H is 2**0.5, I is 10**400/10**399",
    "A=1267650600228229401496703205376 B=0.5 C=8.0 D=-1 E=1 F=1 G=1.0e-5 H=1.4142135623730951 I=10.",
  ],
  [
    "A is 1<<70, B is -1>>100, C is A>>69, D is 1<< -1, E is -5>>1, F is \\ 5, G is 5 xor 3, H is (A-1) /\\ (1<<40), I is 1<<31 \\/ 1",
    "A=1180591620717411303424 B=-1 C=2 D=0 E=-3 F=-6 G=6 H=1099511627776 I=2147483649.",
  ],
  [
    "A is msb(1000), B is lsb(12), C is popcount(255), D is getbit(5,2), E is gcd(-4,6), F is lcm(-4,6), G is powm(2,100,7), H is msb(1<<80)",
    "A=9 B=2 C=8 D=1 E=2 F=12 G=2 H=80.",
  ],
  [
    "A is round(2.5), B is integer(-2.5), C is truncate(1e20), D is ceiling(-0.5), E is floor(-0.5), F is round(0.49999999999999994), G is float(3)",
    "A=3 B=-3 C=100000000000000000000 D=0 E=-1 F=0 G=3.0.",
  ],
  [
    "A is float_integer_part(-2.5), B is float_fractional_part(-2.5), C is sign(-2.5), D is copysign(2.0,-0.0), E is -(0.0), F is abs(-0.0)",
    "A=-2.0 B=-0.5 C=-1.0 D=-2.0 E=-0.0 F=0.0.",
  ],
  [
    "A is max(1,1.0), B is min(1,1.0), C is max(2,1.0), D is min(2,1), E is max(1,nan), F is min(0.0,-0.0), G is max(-0.0,0.0)",
    "A=1.0 B=1.0 C=2 D=1 E=1 F=-0.0 G=0.0.",
  ],
  [
    "A is sqrt(4), B is exp(1), C is log(e), D is log10(1000), E is sin(0), F is atan2(1,1), G is pi, H is epsilon, I is inf, J is nexttoward(1,2)",
    "A=2.0 B=2.718281828459045 C=1.0 D=3.0 E=0.0 F=0.7853981633974483 G=3.141592653589793 H=2.220446049250313e-16 I=1.0Inf J=1.0000000000000002.",
  ],
  [
    'format("~8f ~8f ~8f ~8f ~8f", [erf(0.5), erfc(-2), erf(2), lgamma(5), lgamma(0.5)])',
    "0.52049988 1.99532227 0.99532227 3.17805383 0.57236494true.",
  ],
  ['A is "a", B is [0\'a], C is [a]', "A=97 B=97 C=97."],
  [
    "1 =:= 1.0, 1 < 1.5, 2**70 > 1.0e20, 1 =\\= 2, 2 >= 2, 2 =< 2, nan =\\= nan, \\+ nan =:= nan, \\+ nan >= 1, 1 < inf",
    "true.",
  ],
  [
    "_X is random(10), integer(_X), _X >= 0, _X < 10, _Y is random_float, _Y > 0, _Y < 1, _Z is random(2**80), _Z < 2**80, _T is cputime, float(_T)",
    "true.",
  ],
  ["set_random(seed(7)), _X is random(1000000), set_random(seed(7)), _X =:= random(1000000)", "true."],
  ["X is 1/0", "error: evaluation_error(zero_divisor)"],
  ["X is 1/0.0", "error: evaluation_error(zero_divisor)"],
  ["X is 0.0/0", "error: evaluation_error(undefined)"],
  ["X is 1 mod 0", "error: evaluation_error(zero_divisor)"],
  ["X is 0^ -1", "error: evaluation_error(zero_divisor)"],
  ["X is 1.0//2", "error: type_error(integer,1.0)"],
  ["X is sqrt(-1)", "error: evaluation_error(undefined)"],
  ["X is log(0)", "error: evaluation_error(float_overflow)"],
  ["X is 1e308*10", "error: evaluation_error(float_overflow)"],
  ["X is float(10**400)", "error: evaluation_error(float_overflow)"],
  ["X is msb(0)", "error: domain_error(not_less_than_one,0)"],
  ["X is foo(1)", "error: type_error(evaluable,foo/1)"],
  ["X is a+1", "error: type_error(evaluable,a/0)"],
  ["X is _+1", "error: instantiation_error"],
  ["X is [1,2]", "error: type_error([],[1,2])"],
  ["catch(_ is 2**(10**10), error(resource_error(_), _), write(big))", "bigtrue."],
  [
    "succ(A, 4), succ(3, B), \\+ succ(_, 0), plus(1, C, 3), plus(D, 1, 3), plus(1, 2, E), divmod(-7, 2, Q, R)",
    "A=3 B=4 C=2 D=2 E=3 Q=-4 R=1.",
  ],
  ["succ(_, _)", "error: instantiation_error"],
  ["succ(-1, _)", "error: domain_error(not_less_than_zero,-1)"],
  ["between(1, 3, X)", "X=1.X=2.X=3."],
  [
    "between(9007199254740990, inf, X)",
    "X=9007199254740990.X=9007199254740991.X=9007199254740992.X=9007199254740993.X=9007199254740994.X=9007199254740995.X=9007199254740996.X=9007199254740997.",
  ],
  ["between(1, 3, 3), \\+ between(1, 3, 4), \\+ between(2, 1, _)", "true."],
  ["between(1, a, _)", "error: type_error(integer,a)"],
];

export const terms = [
  [
    'member(X, [_, a, [], 1, 1.0, "s", f(x), [a]]), forall((member(_T, [var, nonvar, atom, number, integer, float, atomic, compound, callable, is_list, string, ground]), call(_T, X)), format("~w ", [_T]))',
    'var X=A.nonvar atom atomic callable ground X=a.nonvar atomic is_list ground X=[].nonvar number integer atomic ground X=1.nonvar number float atomic ground X=1.0.nonvar atomic string ground X="s".nonvar compound callable ground X=f(x).nonvar compound callable is_list ground X=[a].',
  ],
  [
    "_X = f(_X), cyclic_term(_X), \\+ acyclic_term(_X), acyclic_term(f(_)), _L = [a|_L], \\+ is_list(_L), \\+ attvar(_)",
    "true.",
  ],
  [
    "a == a, f(X) \\== f(Y), 1 @< a, a @=< a, f(a) @> z, 1 @>= 1.0, f(X,Y) =@= f(Y,X), f(X,X) \\=@= f(X,Y), a \\= b, \\+ X \\= a",
    "X=A Y=B.",
  ],
  ["compare(A, 1, 2), compare(B, f(a), f(a)), compare(C, b, a)", "A=< B== C=>."],
  ["compare(a, 1, 2)", "error: domain_error(order,a)"],
  ["?=(a, b), ?=(X, X), \\+ ?=(X, b)", "X=A."],
  [
    "subsumes_term(f(X,Y), f(Z,Z)), \\+ subsumes_term(f(Z,Z), f(X,Y)), \\+ subsumes_term(g(X), X), \\+ subsumes_term(f(X,Y), f(Y,X))",
    "X=A Y=B Z=C.",
  ],
  [
    "unifiable(f(X,Y,Z), f(a,b,X), L), unifiable(X, Y, M), unifiable(a, a, N), \\+ unifiable(a, b, _)",
    "X=A Y=B Z=C L=[C=a,B=b,A=a] M=[A=B] N=[].",
  ],
  [
    "functor(A, foo, 0), functor(B, f, 2), functor([a], N, K), functor(1.5, M, J)",
    "A=foo B=f(A,B) N='[|]' K=2 M=1.5 J=0.",
  ],
  ["functor(_, f(x), 1)", "error: type_error(atomic,f(x))"],
  ["functor(_, f, -1)", "error: domain_error(not_less_than_zero,-1)"],
  ["functor(_, _, _)", "error: instantiation_error"],
  ["arg(N, f(a,b), X)", "N=1 X=a.N=2 X=b."],
  ["arg(2, f(a,b), X), \\+ arg(0, f(a), _), \\+ arg(2, f(a), _)", "X=b."],
  ["arg(1, a, _)", "error: type_error(compound,a)"],
  ["f(a,X) =.. A, B =.. [g,1], C =.. [1], a =.. D", "X=A A=[f,a,A] B=g(1) C=1 D=[a]."],
  ["_ =.. []", "error: domain_error(non_empty_list,[])"],
  ["_ =.. [1,2]", "error: type_error(atom,1)"],
  ["_ =.. [f|_]", "error: instantiation_error"],
  [
    "compound_name_arity(A, f, 0), compound_name_arity(g(a), N, K), compound_name_arguments(B, f, [a]), compound_name_arguments(g(b), M, L)",
    "A=f() N=g K=1 B=f(a) M=g L=[b].",
  ],
  [
    "copy_term(f(X,Y,X), C), term_variables(f(Y,g(X,Y)), L), term_variables(X, M, T)",
    "X=A Y=B C=f(C,D,C) L=[B,A] M=[A|E] T=E.",
  ],
  ["numbervars(f(X,Y,X), 25, End), write_canonical(X)", "'$VAR'(25)X=Z Y=A1 End=27."],
  ["term_hash(f(a), _A), term_hash(f(a), _B), _A == _B, integer(_A), term_hash(f(_), H)", "H=A."],
  ["sub_term(X, f(a,g(b)))", "X=f(a,g(b)).X=a.X=g(b).X=b."],
  [
    "sub_var(X, f(X)), free_of_var(X, f(_)), contains_term(a, f(a)), free_of_term(b, f(a)), subsumes(f(Y), f(a)), variant(f(_), f(_)), mapargs(succ, f(1,2), T)",
    "X=A Y=a T=f(2,3).",
  ],
  [
    "must_be(positive_integer, 1), must_be(list(atom), [a]), must_be(between(1,2), 2), must_be(boolean, false), \\+ is_of_type(nonneg, -1)",
    "true.",
  ],
  ["must_be(positive_integer, 0)", "error: type_error(positive_integer,0)"],
  ["must_be(list, [a|_])", "error: instantiation_error"],
  ["must_be(list, [a|b])", "error: type_error(list,[a|b])"],
  ["must_be(list(integer), [1,a])", "error: type_error(integer,a)"],
  ["must_be(var, 3)", "error: uninstantiation_error(3)"],
  ["must_be(foo, 3)", "error: existence_error(type,foo)"],
  ["type_error(a, b)", "error: type_error(a,b)"],
  ["domain_error(a, b)", "error: domain_error(a,b)"],
  ["existence_error(a, b)", "error: existence_error(a,b)"],
  ["permission_error(a, b, c)", "error: permission_error(a,b,c)"],
];

export const lists = [
  [
    "length([a,b], N), length(L, 2), length([a|T], 3), \\+ length([a|_], 0), \\+ length(X, X)",
    "N=2 L=[A,B] T=[C,D] X=E.",
  ],
  [
    "length([a|T], N)",
    "T=[] N=1.T=[A] N=2.T=[A,B] N=3.T=[A,B,C] N=4.T=[A,B,C,D] N=5.T=[A,B,C,D,E] N=6.T=[A,B,C,D,E,F] N=7.T=[A,B,C,D,E,F,G] N=8.",
  ],
  ["length(_, -1)", "error: domain_error(not_less_than_zero,-1)"],
  ["length([a|b], _)", "error: type_error(list,[a|b])"],
  [
    'msort([b,"s",1,f(x),_,2.0,[],a,1,g(a,b),1.0], L), sort([c,a,b,a], S), keysort([b-1,a-2,b-0,a-1], K)',
    'L=[A,1.0,1,1,2.0,"s",[],a,b,f(x),g(a,b)] S=[a,b,c] K=[a-2,a-1,b-1,b-0].',
  ],
  [
    "sort(1, @>=, [f(1,a),f(2,b),f(1,c)], A), sort(1, @<, [f(1,a),f(2,b),f(1,c)], B), sort(0, @>, [1,2,1], C), sort([1,1], @=<, [f(g(2)),f(g(1))], D)",
    "A=[f(2,b),f(1,a),f(1,c)] B=[f(1,a),f(2,b)] C=[2,1] D=[f(g(1)),f(g(2))].",
  ],
  ["sort([a|_], _)", "error: instantiation_error"],
  ["keysort([a], _)", "error: type_error(pair,a)"],
  ["sort(3, @<, [f(1),f(2)], _)", "error: existence_error(argument,3,f(1))"],
  ["predsort([_O,_A-_,_B-_]>>compare(_O,_A,_B), [c-1,a-1,b-1,a-2], S)", "S=[a-1,b-1,c-1]."],
  ["memberchk(f(X), [g(1),f(2),f(3)]), memberchk(a, L), \\+ memberchk(a, [b])", "X=2 L=[a|A]."],
  ["memberchk(a, [b|c])", "error: type_error(list,c)"],
  [
    "member(X, [a,b|T])",
    "X=a T=A.X=b T=A.X=A T=[A|B].X=A T=[B,A|C].X=A T=[B,C,A|D].X=A T=[B,C,D,A|E].X=A T=[B,C,D,E,A|F].X=A T=[B,C,D,E,F,A|G].",
  ],
  ["append(X, Y, [a,b])", "X=[] Y=[a,b].X=[a] Y=[b].X=[a,b] Y=[]."],
  [
    "append([[a],[],[b,c]], L), prefix([a], L), last(L, X), reverse(L, R), reverse(S, [1,2]), proper_length(L, N), same_length(L, M)",
    "L=[a,b,c] X=c R=[c,b,a] S=[2,1] N=3 M=[A,B,C].",
  ],
  ["select(X, [a,b,c], R)", "X=a R=[b,c].X=b R=[a,c].X=c R=[a,b]."],
  ["select(a, L, [b])", "L=[a,b].L=[b,a]."],
  [
    "selectchk(a, [b,a,a], R), select(a, [a,b], z, S), delete([f(1),a,f(2)], f(_), D), nextto(X, b, [a,b])",
    "R=[b,a] S=[z,b] D=[a] X=a.",
  ],
  [
    "nth0(1, [a,b], X), nth1(1, [a,b], Y), \\+ nth0(2, [a,b], _), \\+ nth1(0, [a], _), nth1(2, L, x), nth0(1, [a,b,c], E, R), nth1(2, I, x, [a,b])",
    "X=b Y=a L=[A,x|B] E=b R=[a,c] I=[a,x,b].",
  ],
  ["nth1(N, [a,b], X)", "N=1 X=a.N=2 X=b."],
  ["nth0(N, L, x, [a,b])", "N=0 L=[x,a,b].N=1 L=[a,x,b].N=2 L=[a,b,x]."],
  ["nth1(a, [a], _)", "error: type_error(integer,a)"],
  ["permutation([1,2,3], P)", "P=[1,2,3].P=[1,3,2].P=[2,1,3].P=[2,3,1].P=[3,1,2].P=[3,2,1]."],
  [
    "flatten([a,[X,[]],[[b]]|T], L), clumped([a,a,b], C), list_to_set([b,X,a,b,X,1,1.0], S)",
    "X=A T=B L=[a,A,b,B] C=[a-2,b-1] S=[b,A,a,1,1.0].",
  ],
  [
    "sum_list([1,2.0], S), sumlist([], Z), max_list([1,3,2], A), min_list([2,1.0], B), numlist(1, 3, L), \\+ numlist(2, 1, _), max_member(C, [a,f(x),1]), min_member(D, [b,a])",
    "S=3.0 Z=0 A=3 B=1.0 L=[1,2,3] C=f(x) D=a.",
  ],
  [
    "subtract([1,2,1,3], [2], A), intersection([1,2,3], [3,1], B), union([1,2], [2,3], C), subset([1], [2,1]), is_set([a,b]), \\+ is_set([a,a])",
    "A=[1,1,3] B=[1,3] C=[1,2,3].",
  ],
  [
    "pairs_keys_values(P, [a,b], [2,1]), pairs_keys(P, K), pairs_values(P, V), transpose_pairs(P, T), map_list_to_pairs(atom_length, [ab], M), group_pairs_by_key([a-1,a-2,b-3], G)",
    "P=[a-2,b-1] K=[a,b] V=[2,1] T=[1-b,2-a] M=[2-ab] G=[a-[1,2],b-[3]].",
  ],
  [
    "ord_union([a,c], [b,c], U), ord_intersection([a,c], [b,c], I), ord_subtract([a,c], [b,c], S), ord_symdiff([a,c], [b,c], D), ord_union([[b],[a]], A), ord_intersection([[a,b],[b]], B)",
    "U=[a,b,c] I=[c] S=[a] D=[a,b] A=[a,b] B=[b].",
  ],
  [
    "list_to_ord_set([b,a], S), ord_add_element(S, aa, A), ord_del_element(A, a, D), ord_memberchk(b, S), \\+ ord_memberchk(aa, S), ord_subset(S, A), ord_disjoint([a], D), ord_intersect(S, D), is_ordset(S), ord_union(S, D, U, N)",
    "S=[a,b] A=[a,aa,b] D=[aa,b] U=[a,aa,b] N=[aa].",
  ],
  [
    "list_to_assoc([b-2,a-1], _A), put_assoc(c, _A, 3, _B), put_assoc(a, _B, 0, _C), del_assoc(b, _C, V, _D), assoc_to_list(_D, L), get_assoc(c, _D, X), \\+ get_assoc(b, _D, _), max_assoc(_C, K, _), map_assoc(succ, _C, _E), assoc_to_values(_E, Vs)",
    "V=2 L=[a-0,c-3] X=3 K=c Vs=[1,3,4].",
  ],
  [
    "findall(_K-_I, (between(1, 200, _I), _K is _I*37 mod 211), _P), empty_assoc(_E), foldl([_X-_Y,_S,_T]>>put_assoc(_X,_S,_Y,_T), _P, _E, _A), _P = [_,_,_,_|_Q], foldl([_X-_,_S,_T]>>del_assoc(_X,_S,_,_T), _Q, _A, _B), assoc_to_keys(_B, Keys)",
    "Keys=[37,74,111,148].",
  ],
  ["list_to_assoc([b-2,a-1], _A), gen_assoc(K, _A, V)", "K=a V=1.K=b V=2."],
  ["list_to_assoc([a-1,a-2], _)", "error: domain_error(unique_key_pairs,[a-1,a-2])"],
  [
    "random_between(3, 3, A), random_member(B, [x]), random_permutation([1,2,3], _P), msort(_P, S), random(_F), _F < 1, randset(2, 2, R), \\+ random_member(_, [])",
    "A=3 B=x S=[1,2,3] R=[1,2].",
  ],
];

export const higherOrder = [
  [
    "maplist(atom, [a,b]), maplist(succ, [1,2], A), maplist(plus, [1,2], [3,4], B), maplist(=(x), [C,D]), maplist([_X,_Y,_Z,_X+_Y+_Z]>>true, [1], [2], [3], E)",
    "A=[2,3] B=[4,6] C=x D=x E=[1+2+3].",
  ],
  [
    "foldl(plus, [1,2,3], 0, A), foldl([_X,_Y,_S,_T]>>(_T is _S+_X*_Y), [1,2], [3,4], 0, B), scanl(plus, [1,2], 0, C)",
    "A=6 B=11 C=[0,1,3].",
  ],
  [
    "include(atom, [a,1,b], A), exclude(atom, [a,1], B), partition(atom, [a,1], C, D), partition([_X,_O]>>compare(_O,_X,2), [3,2,1], L, E, G), convlist([_X,_Y]>>(atom(_X), _Y = f(_X)), [a,1], H)",
    "A=[a,b] B=[1] C=[a] D=[1] L=[1] E=[2] G=[3] H=[f(a)].",
  ],
  [
    "maplist([_X]>>(Y = _X), [1,2]), maplist({Z}/[_X]>>(Z = _X), [1,1]), call([_X]>>succ(_X), 1, W), apply(plus(1), [2,V])",
    "Y=A Z=1 W=2 V=3.",
  ],
  ["bagof(_X, member(_X-Y, [1-b,2-a,3-b,4-Z,5-Z]), L)", "Y=A Z=A L=[4,5].Y=a Z=A L=[2].Y=b Z=A L=[1,3]."],
  [
    "setof(_X, _Y^member(_X-_Y, [2-a,1-b,2-c]), L), setof(_K-_S, setof(_V, member(_K-_V, [b-1,a-3,a-2]), _S), M), \\+ bagof(_, fail, _)",
    "L=[1,2] M=[a-[2,3],b-[1]].",
  ],
  ["bagof(_X, member(_X-W, [1-f(_),2-g,3-f(_)]), L)", "W=g L=[2].W=f(A) L=[1].W=f(A) L=[3]."],
  [
    "aggregate_all(count, member(_, [a,b]), C), aggregate_all(sum(_X), member(_X, [1,2]), S), aggregate_all(max(_X+1), member(_X, [1,2]), M), aggregate_all(set(_X), member(_X, [b,a,b]), T), aggregate_all(bag(_X), fail, B), \\+ aggregate_all(min(_X), fail, _)",
    "C=2 S=3 M=3 T=[a,b] B=[].",
  ],
  [
    "aggregate_all(max(_X,_W), member(_X-_W, [1-a,2-b,2-c]), A), aggregate_all(min(_X,_W), member(_X-_W, [1-a,1-b]), B), aggregate_all(r(count,max(_X)), member(_X, [1,5]), C), aggregate_all(count, _X, member(_X, [a,a,b]), D)",
    "A=max(2,b) B=min(1,a) C=r(2,5) D=2.",
  ],
  ["aggregate(count, _X^member(_X-Y, [1-a,2-b,3-a]), N)", "Y=a N=2.Y=b N=1."],
  ["foreach(member(_X, [1,2]), memberchk(_X, L))", "L=[1,2|A]."],
  ["limit(2, between(1, inf, X))", "X=1.X=2."],
  ["offset(2, between(1, 4, X)), call_nth(member(Y, [a,b,c]), 2)", "X=3 Y=b.X=4 Y=b."],
  ["distinct(X, member(X, [a,b,a,c,b]))", "X=a.X=b.X=c."],
  [
    "setup_call_cleanup(write(a), write(b), write(c)), \\+ call_cleanup(fail, write(d)), catch(call_cleanup(throw(x), write(e)), x, true), assertion(true)",
    "abcdetrue.",
  ],
  [
    'dcg_translate_rule((g(X) --> [x], b, "s", {c}, !, \\+ d, call(e,1), []), C)',
    "X=A C=g(A,B,C):-B=[x|D],b(D,E),E=[115|F],(c,G=F),(!,H=G),(\\+d(H,I),J=H),call(e,1,J,K),K=C.",
  ],
  ["dcg_translate_rule((g, [x] --> b | c), C)", "C=g(A,B):-(b(A,C);c(A,C)),B=[x|C]."],
  ['phrase(([a], ([b] ; [c]), "d"), L)', "L=[a,b,100].L=[a,c,100]."],
  ["phrase([X], [a,b], R)", "X=a R=[b]."],
  ["phrase([a], b)", "error: type_error(list,b)"],
];

export const text = [
  [
    'atom_codes(A, "12"), atom_chars(B, [a,b]), atom_chars(12, C), atom_codes(ab, D), atom_string(E, "s"), atom_string(1.0, F), char_code(G, 97), char_code(a, H), atom_chars(ab, [a|T])',
    "A='12' B=ab C=['1','2'] D=[97,98] E=s F=\"1.0\" G=a H=97 T=[b].",
  ],
  [
    'string_chars(A, [a]), string_codes(12, B), string_to_atom("a", C), string_to_atom(D, a), text_to_string([], E), string_code(1, abc, F), \\+ string_code(0, abc, _), name(G, "12"), name(H, "a")',
    'A="a" B=[49,50] C=a D="a" E="" F=97 G=12 H=a.',
  ],
  [
    "atom_length('é😀', A), atom_length(123, B), string_length(\"\", C), upcase_atom('aß1', D), downcase_atom('AB', E), string_upper(a, F), string_lower(\"A\", G), normalize_space(atom(H), \"  a   b \")",
    "A=2 B=3 C=0 D='Aß1' E=ab F=\"A\" G=\"a\" H='a b'.",
  ],
  ["atom_length(_, _)", "error: instantiation_error"],
  ["atom_length(f(x), _)", "error: type_error(text,f(x))"],
  ["atom_length(a, a)", "error: type_error(integer,a)"],
  ["atom_codes(_, [a|_])", "error: instantiation_error"],
  ["char_code(ab, _)", "error: type_error(character,ab)"],
  [
    "atom_number('0x1A', A), atom_number('+1', B), atom_number('-1.5e3', C), atom_number(D, 1), \\+ atom_number(a, _), \\+ atom_number('1 ', _), number_codes(E, \" 12\"), number_chars(1.5, F), number_string(G, \"7\")",
    "A=26 B=1 C=-1500.0 D='1' E=12 F=['1','.','5'] G=7.",
  ],
  ['number_codes(_, "a")', "error: syntax_error(illegal_number)"],
  [
    'atom_concat(a, 1, A), atom_concat(a, B, abc), atom_concat(C, c, abc), string_concat(a, "b", D), \\+ atom_concat(b, _, abc), atom_concat(1, 2, 12)',
    'A=a1 B=bc C=ab D="ab".',
  ],
  ["atom_concat(X, Y, 'a😀')", "X='' Y='a😀'.X=a Y=😀.X='a😀' Y=''."],
  ["atom_concat(_, a, _)", "error: instantiation_error"],
  [
    "sub_atom(ab, B, L, A, S)",
    "B=0 L=0 A=2 S=''.B=0 L=1 A=1 S=a.B=0 L=2 A=0 S=ab.B=1 L=0 A=1 S=''.B=1 L=1 A=0 S=b.B=2 L=0 A=0 S=''.",
  ],
  ["sub_atom(abcab, B, _, A, ab)", "B=0 A=3.B=3 A=0."],
  ["sub_atom(abc, B, L, 1, S)", "B=0 L=2 S=ab.B=1 L=1 S=b.B=2 L=0 S=''."],
  [
    "sub_atom('a😀c', 1, 1, A, S), sub_string(abc, _, 2, 0, T), sub_atom(abc, 1, _, 0, U), \\+ sub_atom(abc, 2, 2, _, _), \\+ sub_atom(abc, 0, 1, 1, _)",
    'A=1 S=😀 T="bc" U=bc.',
  ],
  [
    "atomic_list_concat([a,\"s\",1.0], A), atomic_list_concat([a,b], ', ', B), atomic_list_concat(C, ',', 'a,1,'), atomic_list_concat([a,D], -, 'a-b'), concat_atom([a,b], E)",
    "A='as1.0' B='a, b' C=[a,'1',''] D=b E=ab.",
  ],
  ["atomic_list_concat([a,_], _)", "error: instantiation_error"],
  ["atomic_list_concat(_, '', abc)", "error: domain_error(non_empty_atom,'')"],
  [
    'split_string("/a//b/ ", "/", " ", A), split_string(" a b  c ", " ", " ", B), split_string("  a ", "", " ", C), split_string("", ",", "", D), split_string("a, b", ",", "", E)',
    'A=["","a","","b",""] B=["a","b","c"] C=["a"] D=[""] E=["a"," b"].',
  ],
  [
    "term_to_atom(f('A b', \"s\", [1]), A), term_to_atom(T, 'f(X,Y,X)'), term_string(a+'B', S), atom_to_term('g(X,_,Y)', U, B)",
    "A='f(\\'A b\\',\"s\",[1])' T=f(A,B,A) S=\"a+'B'\" U=g(C,D,E) B=['X'=C,'Y'=E].",
  ],
  ["catch(term_to_atom(_, 'f('), error(syntax_error(_), _), write(caught))", "caughttrue."],
  [
    "member(_C, [a, 'A', '1', '_', ' ', '(']), forall((member(_T, [alnum, alpha, csym, csymf, digit, space, white, upper, lower, punct, graph]), char_type(_C, _T)), format(\"~w \", [_T]))",
    "alnum alpha csym csymf lower graph true.alnum alpha csym csymf upper graph true.alnum csym digit graph true.csym csymf punct graph true.space white true.punct graph true.",
  ],
  [
    "char_type('7', digit(A)), char_type(B, upper(a)), char_type('A', upper(C)), char_type(a, lower(D)), char_type(E, to_lower('A')), char_type(F, to_upper(a)), code_type(0'f, xdigit(G)), code_type(0'a, lower(H)), once(char_type(I, digit(5)))",
    "A=7 B='A' C=a D='A' E=a F='A' G=15 H=65 I='5'.",
  ],
  ["gensym(a, X), gensym(a, Y), reset_gensym(a), gensym(a, Z)", "X=a1 Y=a2 Z=a1."],
];

export const output = [
  [
    "write('a b'+\"c\"), nl, writeq('a b'+\"c\"), print('$VAR'(27)), write('$VAR'('Foo')), writeln([a|b]), tab(1+1), put_char(x), flush_output",
    "a b+c\n'a b'+\"c\"B1Foo[a|b]\n  xtrue.",
  ],
  [
    "write(user_output, a), nl(user_output), current_output(_S), writeq(_S, 'B'), format(user_output, \"~w\", [c])",
    "a\n'B'ctrue.",
  ],
  ["write(nowhere, a)", "error: existence_error(stream,nowhere)"],
  [
    "write_canonical(f(_X, _Y, _X, 'a b', \"s\", [1+2], {a}, '$VAR'(1)))",
    "f(A,_,A,'a b',\"s\",[+(1,2)],{}(a),'$VAR'(1))true.",
  ],
  [
    "write_term(f(_X, 'A', 1+2, '$VAR'(1)), [quoted(true), variable_names(['X'=_X]), spacing(next_argument)]), write_term(1+2, [ignore_ops(true)]), write_term(a+b, [priority(200), fullstop(true), nl(true)])",
    "f(X, 'A', 1+2, '$VAR'(1))+(1,2)(a+b).\ntrue.",
  ],
  [
    "_X = f(_X), write(_X), _Y = [a|_Y], _Z = g(_Y, _Z), print(_Z)",
    "S_1@[S_1=f(S_1)]S_2@[S_1=[a|S_1],S_2=g(S_1,S_2)]true.",
  ],
  [
    "portray_clause(f(_X, _, _X, \"s\", 'A', [1,2], a+b)), portray_clause((a :- true)), portray_clause((:- a, b)), portray_clause((a --> b, c))",
    "f(A, _, A, \"s\", 'A', [1, 2], a+b).\na.\n:- a,\n   b.\na -->\n    b,\n    c.\ntrue.",
  ],
  [
    "portray_clause((f(_X) :- a, (b -> (c ; d) ; e -> f ; g, h), \\+ i, \\+ (j, k), \\+ (l ; m), (n *-> _X = 1)))",
    "f(A) :-\n    a,\n    (   b\n    ->  (   c\n        ;   d\n        )\n    ;   e\n    ->  f\n    ;   g,\n        h\n    ),\n    \\+ i,\n    \\+ ( j,\n         k\n       ),\n    \\+ (   l\n       ;   m\n       ),\n    (   n\n    *-> A=1\n    ).\ntrue.",
  ],
  [
    "format(\"~a ~w ~q ~p ~s ~s ~c ~3c ~~ ~i~w~2n\", [1, 'A b', 'A b', 'A b', \"abc\", [104], 65, 66, x, y]), format(\"~w\", a), format(no)",
    "1 A b 'A b' 'A b' abc h A BBB ~ y\n\nanotrue.",
  ],
  [
    'format("~d ~2d ~D ~2D ~2d ~I ~8r ~16r ~16R ~d", [-1, 1234, 1234567, 1234567, -5, 1000000, 8, 255, -255, 2**70])',
    "-1 12.34 1,234,567 12,345.67 -0.05 1_000_000 10 ff -FF 1180591620717411303424true.",
  ],
  [
    'format("~f ~2f ~0f ~0f ~0f ~2f ~20f ~2f ~2f ~1f", [1, 2.675, 0.5, 1.5, 2.5, 0.125, 0.1, 1.0e25, -0.001, 100000000000000000000000001])',
    "1.000000 2.67 0 2 2 0.12 0.10000000000000000555 10000000000000000905969664.00 -0.00 100000000000000000000000001.0true.",
  ],
  [
    'format("~e ~3e ~0e ~2e ~e ~g ~g ~g ~g ~2g ~f", [1.0, 12345.678, 25.0, 9.999, 0.0, 0.1, 100000.0, 1.0e10, 0.00001, 1.55, inf])',
    "1.000000e+00 1.235e+04 2e+01 1.00e+01 0.000000e+00 0.1 100000 1e+10 1e-05 1.6 inftrue.",
  ],
  ['format("~`-t~12|~n~w~t~6|~w~n~t~w~6|~t~w~t~6+~w~n", [a,b,c,d,e])', "------------\na     b\n     c  d   e\ntrue."],
  ['format("~w~2|~w~+~w~4+~w", [abcdef,b,c,d])', "abcdefb       c   dtrue."],
  ['format("~ta~tb~t~12|c~n~ta~tb~t~13|c~n~`xt~`yt~5|")', "   a    b   c\n   a    b    c\nxxyyytrue."],
  [
    "write(ab), format(\"~w~4|x~N~Ny\\tz~12|.\", [c]), format(\"~*c~k~W\", [3, 0'x, 'A'+1, 'A'+1, [quoted(true)]])",
    "abc x\ny\tz    .xxx+('A',1)'A'+1true.",
  ],
  [
    'format(atom(A), "a~t~4|~w", [x]), format(string(S), "a", []), format(codes(C), "a", []), format(chars(D), "a", []), format(codes(E,T), "a", [])',
    "A='a   x' S=\"a\" C=[97] D=[a] E=[97|A] T=A.",
  ],
  ['format("~w", [])', "error: format('not enough arguments')"],
  ['format(atom(_), "~w", [a,b])', "error: format('too many arguments')"],
  ['format("~z", [a])', "error: existence_error(format_character,z)"],
  ['format("~d", [1.0])', "error: format_argument_type(d,1.0)"],
  ['format("~a", [f(x)])', "error: format_argument_type(a,f(x))"],
  [
    "get_time(_T), float(_T), statistics(cputime, _C), float(_C), statistics(runtime, [_A,_B]), integer(_A), integer(_B), statistics(walltime, [_,_])",
    "true.",
  ],
  ["statistics(foo, _)", "error: domain_error(statistics_key,foo)"],
];
