# A framed note with the conventions of GOST 2.105.
base = "dstu"

indent            = "15 mm"
capital_headings  = false
indented_captions = false
italic_greek      = false
unit_on_both_ends = false

# Without a frame, as GOST 7.32 has it.
margin_left        = "30 mm"
margin_right       = "15 mm"
page_number_on_top = false
