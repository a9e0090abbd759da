module gotwant

go 1.24

require (
	github.com/google/go-cmp v0.7.0
	report v0.0.0
)

replace report => ../goexample
