window.offer = '<img src=x onerror=alert(1)> \u001b[31m half price';
