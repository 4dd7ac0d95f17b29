code: acme
joint: {type: transverse_attachment, attachment_length: 22, thickness: 20}
design: {duty: heavy, assessment_method: safe_life, consequence: low}
loading: {stress_range: 60, cycles: 1e6}
