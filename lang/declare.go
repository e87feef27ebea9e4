package lang

import (
	"maps"
	"slices"

	"calcnote/internal/diag"
	"calcnote/internal/suggest"
)

var (
	definitionShapes = map[string]shape{
		"chapter": {required: "title", attributes: "topic introduction"},
		"series":  {required: "values", attributes: "unit"},
		"source":  {required: "entry"},
	}
	topLevelKinds = []string{"note", "section", "appendix", "method", "chapter", "series", "source", "variants", "optimize"}
	// reservedNames cannot name a block: they mean something else, or will.
	reservedNames = append([]string{"variant", "label", "copy", "pi"}, topLevelKinds...)
)

// declare records the spec's definitions and gives the blocks that calculate.
func (l *loader) declare(blocks []*block) (uses []*block) {
	single := map[string]**block{"note": &l.note, "variants": &l.variants, "optimize": &l.optimize}
	for _, b := range blocks {
		switch {
		case single[b.kind] != nil && *single[b.kind] != nil:
			l.diags.Error(b.at, definedTwice, diag.Quote(b.kind), place((*single[b.kind]).at))
		case single[b.kind] != nil:
			*single[b.kind] = b
		case l.definitions[b.kind] != nil:
			l.define(b)
		case len(uses) == mostBlocks:
			l.diags.Error(b.at, tooManyBlocks, count(mostBlocks), count(mostMembers))
			return nil
		default:
			uses = append(uses, b)
		}
	}
	if len(uses) == 0 && l.note == nil {
		l.diags.Error(l.specStart, emptySpec)
	}
	return uses
}

// define records a method, a chapter, a series or a source. A user's replaces a built-in one.
func (l *loader) define(b *block) {
	if !l.named(b) {
		return
	}
	known := l.definitions[b.kind]
	if earlier := known[b.label()]; earlier != nil && earlier.at.InUserFile() {
		l.diags.Error(b.at, definedTwice, diag.Quote(b.label()), place(earlier.at))
		return
	}
	if b.kind == "method" {
		l.conformMethod(b)
	} else {
		l.conform(b, definitionShapes[b.kind])
	}
	known[b.label()] = b
}

// definition finds what a name stands for, or reports it.
func (s scope) definition(kind, name string, at diag.Range) *block {
	b := s.definitions[kind][name]
	if b == nil {
		s.error(at, unknownDefinition, diag.Quote(kind), diag.Quote(name), suggest.Hint(name, slices.Sorted(maps.Keys(s.definitions[kind]))))
	}
	return b
}

func (l *loader) methodNames() []string {
	names := slices.AppendSeq(slices.Clone(builtInMethods()), maps.Keys(l.definitions["method"]))
	slices.Sort(names)
	return slices.Compact(names)
}
