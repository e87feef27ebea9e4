package lang

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"

	"calcnote/internal/diag"
)

// quickParser reads the built-in files, which HCL's own parser would spend most
// of a run on. It knows only the syntax that they use and checks nothing; a test
// holds its trees equal to HCL's. Users' files never come here.
type quickParser struct {
	source    *diag.Source
	text, key string
	at        int
	// multiline is set inside brackets, where a line feed ends nothing.
	multiline bool
}

func parseQuickly(source *diag.Source) *block {
	p := &quickParser{source: source, text: source.Text + "\x00", key: sourceKey(source)}
	file := &block{at: diag.Range{Source: source}}
	p.body(file)
	return file
}

func (p *quickParser) skip(lines bool) byte {
	for {
		switch c := p.text[p.at]; {
		case c == ' ' || c == '\r' || c == '\n' && lines:
			p.at++
		case c == '#':
			p.at += strings.IndexByte(p.text[p.at:], '\n')
		default:
			return c
		}
	}
}

// take passes a token, and the space before it, only if it is there.
func (p *quickParser) take(token string) bool {
	start := p.at
	if p.skip(p.multiline); strings.HasPrefix(p.text[p.at:], token) {
		p.at += len(token)
		return true
	}
	p.at = start
	return false
}

func (p *quickParser) from(start int) hcl.Range {
	return hcl.Range{Filename: p.key, Start: hcl.Pos{Byte: start}, End: hcl.Pos{Byte: p.at}}
}

func (p *quickParser) word() string {
	start := p.at
	for c := p.text[p.at]; c == '_' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9'; c = p.text[p.at] {
		p.at++
	}
	if p.at == start {
		panic(fmt.Sprintf("%s: cannot read %.40q", p.source.Name, p.text[start:]))
	}
	return p.text[start:p.at]
}

func (p *quickParser) body(b *block) {
	for c := p.skip(true); c != '}' && c != 0; c = p.skip(true) {
		header := diag.Range{Source: p.source, Start: p.at}
		name := p.word()
		if header.End = p.at; p.take("=") {
			e := p.expr()
			b.attributes = append(b.attributes, &attribute{name, e, header, within(p.source, e.Range())})
			continue
		}
		inner := &block{kind: name}
		if p.take(`"`) {
			inner.labels = []string{p.word()}
			p.at++
			header.End = p.at
		}
		p.take("{")
		p.body(inner)
		p.at++
		inner.at, inner.whole = header, diag.Range{Source: p.source, Start: header.Start, End: p.at}
		b.blocks = append(b.blocks, inner)
	}
}

func (p *quickParser) expr() hclsyntax.Expression {
	p.skip(p.multiline)
	start := p.at
	e := p.binary(0)
	if !p.take("?") {
		return e
	}
	then := p.expr()
	p.take(":")
	otherwise := p.expr()
	return &hclsyntax.ConditionalExpr{Condition: e, TrueResult: then, FalseResult: otherwise, SrcRange: p.from(start)}
}

var quickOperators = []struct {
	sign  string
	level int
	op    *hclsyntax.Operation
}{
	{"*", 5, hclsyntax.OpMultiply}, {"/", 5, hclsyntax.OpDivide}, {"+", 4, hclsyntax.OpAdd}, {"-", 4, hclsyntax.OpSubtract},
	{"<=", 3, hclsyntax.OpLessThanOrEqual}, {">=", 3, hclsyntax.OpGreaterThanOrEqual}, {"<", 3, hclsyntax.OpLessThan}, {">", 3, hclsyntax.OpGreaterThan},
	{"==", 2, hclsyntax.OpEqual}, {"!=", 2, hclsyntax.OpNotEqual}, {"&&", 1, hclsyntax.OpLogicalAnd}, {"||", 0, hclsyntax.OpLogicalOr},
}

// binary reads operators of that level and above.
func (p *quickParser) binary(level int) hclsyntax.Expression {
	p.skip(p.multiline)
	start := p.at
	left := p.operand()
next:
	for {
		end := p.at
		c := p.skip(p.multiline)
		for _, o := range quickOperators {
			if o.sign[0] == c && o.level >= level && p.take(o.sign) {
				right := p.binary(o.level + 1)
				left = &hclsyntax.BinaryOpExpr{LHS: left, Op: o.op, RHS: right, SrcRange: p.from(start)}
				continue next
			}
		}
		p.at = end
		return left
	}
}

func (p *quickParser) operand() hclsyntax.Expression {
	start := p.at
	if c, op := p.text[p.at], hclsyntax.OpNegate; c == '-' || c == '!' {
		if p.at++; c == '!' {
			op = hclsyntax.OpLogicalNot
		}
		operand := p.operand()
		return &hclsyntax.UnaryOpExpr{Op: op, Val: operand, SrcRange: p.from(start)}
	}
	for e := p.term(); ; {
		var step hcl.Traverser
		switch {
		case strings.HasPrefix(p.text[p.at:], "[*]."):
			p.at += len("[*].")
			each := &hclsyntax.RelativeTraversalExpr{Source: &hclsyntax.AnonSymbolExpr{}, Traversal: hcl.Traversal{hcl.TraverseAttr{Name: p.word()}}}
			return &hclsyntax.SplatExpr{Source: e, Each: each, SrcRange: p.from(start)}
		case p.text[p.at] == '.':
			p.at++
			step = hcl.TraverseAttr{Name: p.word()}
		case p.text[p.at] == '[':
			p.at++
			key := p.list("]")[0]
			literal, isLiteral := key.(*hclsyntax.LiteralValueExpr)
			if !isLiteral {
				e = &hclsyntax.IndexExpr{Collection: e, Key: key, SrcRange: p.from(start)}
				continue
			}
			step = hcl.TraverseIndex{Key: literal.Val}
		default:
			return e
		}
		if name, isName := e.(*hclsyntax.ScopeTraversalExpr); isName {
			name.Traversal, name.SrcRange = append(name.Traversal, step), p.from(start)
		} else {
			e = &hclsyntax.RelativeTraversalExpr{Source: e, Traversal: hcl.Traversal{step}, SrcRange: p.from(start)}
		}
	}
}

// list reads expressions with commas between them, up to a closing bracket.
func (p *quickParser) list(closing string) (list []hclsyntax.Expression) {
	outer := p.multiline
	for p.multiline = true; !p.take(closing); p.take(",") {
		list = append(list, p.expr())
	}
	p.multiline = outer
	return list
}

var quickKeywords = map[string]cty.Value{"true": cty.True, "false": cty.False, "null": cty.NullVal(cty.DynamicPseudoType)}

func (p *quickParser) term() hclsyntax.Expression {
	start := p.at
	switch p.at++; p.text[start] {
	case '"':
		return p.template()
	case '(':
		inner := p.list(")")[0]
		return &hclsyntax.ParenthesesExpr{Expression: inner, SrcRange: p.from(start)}
	case '[':
		elements := p.list("]")
		return &hclsyntax.TupleConsExpr{Exprs: elements, SrcRange: p.from(start)}
	case '{':
		return p.object()
	}
	p.at--
	name := p.word()
	if name[0] <= '9' {
		if p.text[p.at] == '.' {
			p.at++
			p.word()
		}
		x, _ := strconv.ParseFloat(p.text[start:p.at], 64)
		return &hclsyntax.LiteralValueExpr{Val: cty.NumberFloatVal(x), SrcRange: p.from(start)}
	}
	if value, isKeyword := quickKeywords[name]; isKeyword {
		return &hclsyntax.LiteralValueExpr{Val: value, SrcRange: p.from(start)}
	}
	nameAt := p.from(start)
	if p.text[p.at] != '(' {
		return &hclsyntax.ScopeTraversalExpr{Traversal: hcl.Traversal{hcl.TraverseRoot{Name: name}}, SrcRange: nameAt}
	}
	p.at++
	args := p.list(")")
	return &hclsyntax.FunctionCallExpr{Name: name, Args: args, NameRange: nameAt, CloseParenRange: p.from(p.at - 1)}
}

func (p *quickParser) object() hclsyntax.Expression {
	start, outer, object := p.at-1, p.multiline, &hclsyntax.ObjectConsExpr{}
	for p.multiline = false; p.skip(true) != '}'; p.take(",") {
		key := &hclsyntax.ObjectConsKeyExpr{Wrapped: p.term()}
		p.take("=")
		object.Items = append(object.Items, hclsyntax.ObjectConsItem{KeyExpr: key, ValueExpr: p.expr()})
	}
	p.at++
	p.multiline, object.SrcRange = outer, p.from(start)
	return object
}

func (p *quickParser) template() hclsyntax.Expression {
	start, interpolated := p.at-1, false
	var parts []hclsyntax.Expression
	for {
		from := p.at
		for c := p.text[p.at]; c != '"' && (c != '$' || p.text[p.at+1] != '{'); c = p.text[p.at] {
			if p.at++; c == '\\' {
				p.at++
			}
		}
		if p.at > from {
			parts = append(parts, &hclsyntax.LiteralValueExpr{Val: cty.StringVal(strings.ReplaceAll(p.text[from:p.at], `\\`, `\`)), SrcRange: p.from(from)})
		}
		if p.at++; p.text[p.at-1] == '"' {
			break
		}
		p.at++
		parts, interpolated = append(parts, p.list("}")[0]), true
	}
	if parts == nil {
		parts = append(parts, &hclsyntax.LiteralValueExpr{Val: cty.StringVal(""), SrcRange: p.from(p.at)})
	}
	if interpolated && len(parts) == 1 {
		return &hclsyntax.TemplateWrapExpr{Wrapped: parts[0], SrcRange: p.from(start)}
	}
	return &hclsyntax.TemplateExpr{Parts: parts, SrcRange: p.from(start)}
}
