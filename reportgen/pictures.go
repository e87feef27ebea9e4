package reportgen

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	_ "image/jpeg" // for image.Decode
	"image/png"
	"net/url"
	"path"
	"strings"

	"calcnote/internal/diag"
	"calcnote/internal/doc"
)

// Limits on pictures: the bytes of one and of all, and the pixels of one.
const (
	largestPicture = 16 << 20
	allPictures    = 64 << 20
	mostPixels     = 25_000_000
)

// picture reads a PNG or a JPEG file that a text names.
func (b *builder) picture(name string, at diag.Range) *doc.Picture {
	if unescaped, err := url.PathUnescape(name); err == nil {
		name = unescaped
	}
	name = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	if b.pictureSize > allPictures {
		b.diags.Error(at, pictureTooLarge, diag.Quote(name))
		return nil
	}
	data, problem := b.program.ReadFile(name, largestPicture)
	if problem != nil {
		b.diags.Error(at, problem.Message)
		return nil
	}
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if b.pictureSize += len(data) + config.Width*config.Height/4; err == nil && config.Width*config.Height > mostPixels {
		b.diags.Error(at, pictureTooLarge, diag.Quote(name))
		return nil
	}
	var decoded image.Image
	if err == nil {
		decoded, _, err = image.Decode(bytes.NewReader(data))
	}
	if err != nil || config.Width*config.Height == 0 {
		b.diags.Error(at, notAPicture, diag.Quote(name))
		return nil
	}
	if format == "jpeg" && config.ColorModel != color.CMYKModel {
		return &doc.Picture{Format: "jpg", Data: data, Width: config.Width, Height: config.Height}
	}
	// Every format can take a plain PNG: 8 bits, not interlaced, on white.
	onPaper := image.NewRGBA(decoded.Bounds())
	draw.Draw(onPaper, onPaper.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(onPaper, onPaper.Rect, decoded, onPaper.Rect.Min, draw.Over)
	var plain bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&plain, onPaper); err != nil {
		b.diags.Error(at, notAPicture, diag.Quote(name))
		return nil
	}
	return &doc.Picture{Format: "png", Data: plain.Bytes(), Width: config.Width, Height: config.Height}
}
