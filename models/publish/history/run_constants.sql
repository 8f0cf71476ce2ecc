{{ constants_of_attempts(ref('day_outcomes'), ref('zonal_constants')) }}
