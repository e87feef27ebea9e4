package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"calcnote/internal/diag"
	"calcnote/internal/locale"
	"calcnote/internal/project"
	"calcnote/internal/reference"
	"calcnote/internal/suggest"
	"calcnote/lang"
	"calcnote/reportgen"
)

func (a *app) explainCommand() *cobra.Command {
	command := &cobra.Command{Use: "explain [SPEC] KEY", Short: a.say(aboutExplain), Args: a.arguments(1, 2)}
	flags := a.specFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		key, path := args[len(args)-1], args[0]
		if len(args) == 1 {
			here, _ := filepath.Glob("*.hcl")
			if len(here) != 1 {
				return a.explainMethod(key)
			}
			path = here[0]
		} else if _, err := os.Stat(key); err == nil {
			key, path = path, key
		}
		_, result := flags.load(path, project.Spec.Calculate)
		if result.Trace == nil {
			return a.report(result.Diagnostics)
		}
		var keys, explanations []string
		for _, v := range result.Trace.Program.Values {
			if keys = append(keys, v.Key); v.Key == key {
				explanations = append(explanations, reportgen.Explain(result.Trace, v, a.language))
			}
		}
		if explanations == nil {
			return a.unknownKey(key, keys)
		}
		fmt.Fprint(a.out, strings.Join(explanations, "\n"))
		return nil
	}
	return command
}

// explainMethod explains a key of a built-in method when there is no spec to take numbers from.
func (a *app) explainMethod(key string) error {
	var keys []string
	found := false
	for _, method := range lang.Methods() {
		for _, member := range method.Members {
			own := method.Name + "." + member.ID
			if keys = append(keys, own); strings.HasPrefix(key, method.Name+".") && strings.HasSuffix(key, "."+member.ID) {
				found = true
				fmt.Fprint(a.out, reference.Member(member, a.language))
			}
		}
	}
	if !found {
		return a.unknownKey(key, keys)
	}
	fmt.Fprintln(a.out, a.say(nameSpecForNumbers, key))
	return nil
}

func (a *app) unknownKey(key string, known []string) error {
	return a.fail(&diag.Problem{Message: noSuchKey.With(locale.Same(key), suggest.Hint(key, known))})
}

func (a *app) methodsCommand() *cobra.Command {
	return &cobra.Command{
		Use: "methods [NAME]", Short: a.say(aboutMethods), Args: a.arguments(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			methods := lang.Methods()
			if len(args) == 0 {
				fmt.Fprint(a.out, reference.List(methods, a.language))
				return nil
			}
			var names []string
			for _, method := range methods {
				if names = append(names, method.Name); method.Name == args[0] {
					fmt.Fprint(a.out, reference.Method(method, a.language))
					return nil
				}
			}
			return a.badChoice("NAME", args[0], names)
		},
	}
}
