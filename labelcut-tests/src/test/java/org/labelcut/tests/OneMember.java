package org.labelcut.tests;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.labelcut.api.SolveOptions;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.Member;
import org.labelcut.core.internal.race.Prover;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;
import org.labelcut.exact.internal.members.ExactSolver;

/** Provers with a single member, so that small problems test the members that would lose the race on them. The LP stands in for one that cannot take part, or has ended. */
enum OneMember {
    LP("lp"),
    LAGRANGIAN("lagrangian"),
    PACKING("packing"),
    FLOWS("flows"),
    CORES("cores"),
    BORDER("border-walk");

    private final String id;

    OneMember(String id) {
        this.id = id;
    }

    Prover prover() {
        Prover whole = new ExactSolver();
        return (Prover) Proxy.newProxyInstance(
                Prover.class.getClassLoader(),
                new Class<?>[] {Prover.class},
                (proxy, method, arguments) -> method.getName().equals("members")
                        ? List.of(alone(whole.members((SolveOptions) arguments[0])))
                        : method.invoke(whole, arguments));
    }

    /** The cores and the walk can search networks that they would not choose to. */
    private boolean canSearch(Member member, Arena arena) {
        return this == BORDER ? !arena.network().hasAndVertices() : this != FLOWS || member.suits(arena);
    }

    private Member alone(List<Member> all) {
        Map<String, Member> byName = all.stream().collect(Collectors.toMap(Member::name, member -> member));
        Member wanted = byName.get(id);
        return new Member() {
            @Override
            public String name() {
                return id;
            }

            @Override
            public Search start(Arena arena) {
                boolean takesPart = canSearch(wanted, arena) && arena.observer().canProve(wanted.needs());
                Search search = takesPart ? wanted.start(arena) : Search.NONE;
                Search lp = byName.get("lp").start(arena);
                return thread -> {
                    Task first = search.taskOf(thread);
                    Task second = lp.taskOf(thread);
                    return budget -> (search.hasWork() ? first : second).advance(budget);
                };
            }
        };
    }
}
