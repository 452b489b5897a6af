"""What a clause is written with: decorators, recorded calculations, parameters and credits."""
