package dev.panelcert.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Prints the shell's completion script. Where it offers no word, the shell offers files. */
@CommandLine.Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = {"", "Examples:", "  source <(panelcert completion)"})
final class CompletionCommand implements Command {
    private static final String SCRIPT = """
            # Completes panelcert in bash and zsh. Load it with: source <(panelcert completion)
            if [ -n "${ZSH_VERSION:-}" ]; then
              type compdef >/dev/null || { autoload -U compinit && compinit; }
              autoload -U bashcompinit && bashcompinit
            fi

            _complete_panelcert() {
              local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} at= lead= offers= i
              COMPREPLY=()
              for ((i = 1; i < COMP_CWORD; i++)); do
                case $at/${COMP_WORDS[i]} in
                  */--) return ;;
                  %s) at=$at/${COMP_WORDS[i]} ;;
                esac
              done
              # bash splits --device=ID into three words, and zsh keeps it whole.
              if [ "$before" = = ]; then before=${COMP_WORDS[COMP_CWORD-2]}; fi
              case $word in
                =) word= ;;
                --*=*) before=${word%%%%=*} lead=${word%%%%=*}= word=${word#*=} ;;
              esac
              case "$at $before $word" in
            %s
              esac
              case " $offers " in *" $before "*) [[ $word == -* ]] || offers= ;; esac
              [ -z "$offers" ] || COMPREPLY=($(compgen -P "$lead" -W "$offers" -- "$word"))
            }
            complete -o default -F _complete_panelcert panelcert
            """;

    @Override
    public Exit run(Terminal terminal) {
        List<String> commands = new ArrayList<>();
        List<String> cases = new ArrayList<>();
        describe("", Main.parser().getCommandSpec(), commands, cases);
        terminal.out().print(SCRIPT.formatted(String.join("|", commands), String.join("\n", cases)));
        return Exit.PASS;
    }

    /** Adds the cases of a command and of those below it: after an option, for an option, and for anything else. */
    private static void describe(String at, CommandSpec command, List<String> commands, List<String> cases) {
        List<String> options = new ArrayList<>();
        for (OptionSpec option : command.options()) {
            for (String name : option.names()) {
                options.add(name);
                if (option.arity().max() > 0) {
                    cases.add(offer("'" + at + " " + name + " '*", candidates(option)));
                }
            }
        }
        cases.add(offer("'" + at + " '*' -'*", options));
        List<String> rest = new ArrayList<>(command.subcommands().keySet());
        command.positionalParameters().forEach(parameter -> rest.addAll(candidates(parameter)));
        cases.add(offer("'" + at + " '*", rest));
        command.subcommands().forEach((name, below) -> {
            commands.add(at + "/" + name);
            describe(at + "/" + name, below.getCommandSpec(), commands, cases);
        });
    }

    private static List<String> candidates(ArgSpec argument) {
        List<String> words = new ArrayList<>();
        if (argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(words::add);
        }
        return words;
    }

    private static String offer(String pattern, List<String> words) {
        return "    " + pattern + ") offers='" + String.join(" ", words) + "' ;;";
    }
}
