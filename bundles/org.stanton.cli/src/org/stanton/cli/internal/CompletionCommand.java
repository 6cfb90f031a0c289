package org.stanton.cli.internal;

import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Print a script that completes commands, examples and input paths in bash or zsh.",
    footer = "Put this line in ~/.bashrc or ~/.zshrc: eval \"$(stanton completion)\"")
final class CompletionCommand extends StantonCommand {
  private static final String SCRIPT =
      """
      if [ -n "${ZSH_VERSION-}" ]; then
        _stanton() {
          local line="${words[1,CURRENT]}" IFS=$'\\n' word found=
          compset -P '*='
          for word in $("${words[1]}" completion "--line=$line" 2>/dev/null); do
            found=yes
            case $word in *= | */) compadd -S '' -- "$word" ;; *) compadd -- "$word" ;; esac
          done
          [ -n "$found" ] || _files
        }
        command -v compdef >/dev/null || { autoload -U compinit && compinit; }
        compdef _stanton stanton
      else
        _stanton() {
          local IFS=$'\\n'
          COMPREPLY=($("${COMP_WORDS[0]}" completion "--line=${COMP_LINE:0:$COMP_POINT}" 2>/dev/null))
          case ${COMPREPLY[0]-} in *= | */) compopt -o nospace 2>/dev/null ;; esac
        }
        complete -o default -F _stanton stanton ./stanton
      fi
      """;

  @Option(names = "--line", hidden = true)
  String line;

  @Override
  ExitCode run(Terminal terminal) throws IOException {
    if (line == null) {
      confirm(terminal, SCRIPT.strip(), Map.of("script", SCRIPT));
    } else {
      new Completion(catalog(), line)
          .candidates()
          .forEach(word -> terminal.out().print(word + "\n"));
    }
    return ExitCode.DONE;
  }
}
