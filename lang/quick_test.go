package lang

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"

	"calcnote/formulas"
	"calcnote/internal/diag"
	"calcnote/templates"
)

// dump writes all that the loader looks at in a tree, a line to a node.
func dump(out *strings.Builder, b *block) {
	value := func(v cty.Value) string {
		if v.Type() == cty.Number {
			x, _ := v.AsBigFloat().Float64()
			return fmt.Sprint(x)
		}
		return v.GoString()
	}
	traversal := func(steps hcl.Traversal) {
		names, rest := splitPath(steps)
		fmt.Fprint(out, names)
		for _, step := range rest {
			fmt.Fprint(out, value(step.(hcl.TraverseIndex).Key))
		}
	}
	fmt.Fprintln(out, b.kind, b.labels, b.at.Text(), b.whole.End)
	for _, a := range b.attributes {
		fmt.Fprintln(out, a.name, a.nameAt.Text(), a.at.Text())
		hclsyntax.VisitAll(a.expr, func(n hclsyntax.Node) hcl.Diagnostics {
			switch e := n.(type) {
			case *hclsyntax.AnonSymbolExpr:
				return nil
			case *hclsyntax.RelativeTraversalExpr:
				traversal(e.Traversal)
				return nil
			case *hclsyntax.ScopeTraversalExpr:
				traversal(e.Traversal)
			case *hclsyntax.LiteralValueExpr:
				fmt.Fprint(out, value(e.Val))
			case *hclsyntax.FunctionCallExpr:
				fmt.Fprint(out, e.Name)
			case *hclsyntax.ObjectConsKeyExpr:
				fmt.Fprint(out, objectKey(e))
			case *hclsyntax.BinaryOpExpr:
				fmt.Fprint(out, binaryOps[e.Op])
			case *hclsyntax.UnaryOpExpr:
				fmt.Fprint(out, e.Op == hclsyntax.OpNegate)
			}
			fmt.Fprintf(out, " %T %d-%d\n", n, n.Range().Start.Byte, n.Range().End.Byte)
			return nil
		})
	}
	for _, inner := range b.blocks {
		dump(out, inner)
	}
}

func TestQuickParserAgreesWithHCL(t *testing.T) {
	for pattern, files := range map[string]fs.FS{"*.hcl": formulas.Files, "styles/*.hcl": templates.Files} {
		names, _ := fs.Glob(files, pattern)
		for _, name := range names {
			data, _ := fs.ReadFile(files, name)
			source := &diag.Source{Name: name, Text: string(data), BuiltIn: true}
			file, problems := hclsyntax.ParseConfig(data, name, hcl.InitialPos)
			if problems.HasErrors() {
				t.Fatal(problems)
			}
			var want, got strings.Builder
			dump(&want, newFile(file, source))
			dump(&got, parseQuickly(source))
			gotLines := strings.Split(got.String()+"end", "\n")
			for i, line := range strings.Split(want.String()+"end", "\n") {
				if gotLines[i] != line {
					t.Fatalf("%s: %s, want %s", name, gotLines[i], line)
				}
			}
		}
	}
}
