# A report by DSTU 3008:2015, with no frame.
base = "dstu"

frame            = false
centred_headings = true
